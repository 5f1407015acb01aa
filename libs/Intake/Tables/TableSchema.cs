namespace FleetCorrosion.Intake;

/// <summary>A kind of table.</summary>
/// <param name="Kind">Its name in messages and in the <c>kind</c> setting.</param>
/// <param name="Fields">Its columns.</param>
internal sealed record TableSchema(string Kind, IReadOnlyList<Field> Fields)
{
    /// <summary>The columns that set it apart from other kinds. A header must have one of them, if any are given.</summary>
    public IReadOnlyList<Field> Marks { get; init; } = [];

    /// <summary>Starts of words, separated by commas. An unknown header with one is not safe to pass over.</summary>
    public string TellingWords { get; init; } = "";

    /// <summary>Columns that may be absent, each with the words that are telling while it is.</summary>
    public IReadOnlyList<(Field Field, string TellingWords)> Defaulted { get; init; } = [];

    /// <summary>What a cell that is not read may say to change its row's meaning.</summary>
    public IReadOnlyList<Sign> Signs { get; init; } = [];

    /// <summary>Whether several rows make one fact.</summary>
    public bool RowsBelongTogether { get; init; }

    /// <summary>The order of day and month, for a public format that fixes it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>Whether the format has many columns of no concern, which are then not listed.</summary>
    public bool HasManyOtherColumns { get; init; }
}
