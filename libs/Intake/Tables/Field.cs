namespace FleetCorrosion.Intake;

/// <summary>A column that a reader wants, and the headers that it may stand under.</summary>
internal sealed class Field
{
    private Field(string name, Quantity? quantity, string aliases, bool isRequired)
    {
        (Name, Quantity, IsRequired, Fills) = (name, quantity, isRequired, [name]);
        Aliases = [.. aliases.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Quantity.Key)];
    }

    /// <summary>The header in the templates, which is the contract's name for it. It carries the contracts' unit.</summary>
    public string Name { get; }

    /// <summary>What it measures, if it is a number.</summary>
    public Quantity? Quantity { get; }

    /// <summary>Whether the column, and a value in each row, must be there.</summary>
    public bool IsRequired { get; }

    /// <summary>The keys of its other headers, without units, the best first.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>The contract's fields that it gives a value. For most columns, that is the one of its own name.</summary>
    public IReadOnlyList<string> Fills { get; private init; }

    /// <summary>Whether no result rests on it. Such a column neither tells a table's kind nor gets a header refused.</summary>
    public bool IsIncidental { get; private init; }

    /// <summary>A column of text that is kept for the record alone.</summary>
    public static Field Incidental(string name, string aliases = "") => new(name, null, aliases, false) { IsIncidental = true };

    /// <summary>A column of text, choices or dates. Aliases are separated by commas; case and spacing do not matter.</summary>
    public static Field Text(string name, string aliases = "", bool required = false) => new(name, null, aliases, required);

    /// <summary>A numeric column. Any alias may be followed by a unit: "stress" finds "Stress (ksi)".</summary>
    public static Field Number(string name, Quantity quantity, string aliases = "", bool required = false) =>
        new(name, quantity, aliases, required);

    /// <summary>The same column, for a table that can do without it.</summary>
    public Field Optional() => new(Name, Quantity, string.Join(',', Aliases), isRequired: false);

    /// <summary>The same column, for one that fills fields of other names.</summary>
    public Field Filling(params string[] fields) => new(Name, Quantity, string.Join(',', Aliases), IsRequired) { Fills = fields };
}

/// <summary>A kind of table.</summary>
/// <param name="Kind">Its name in messages and in the <c>kind</c> setting.</param>
/// <param name="Fields">Its columns.</param>
internal sealed record TableSchema(string Kind, IReadOnlyList<Field> Fields)
{
    /// <summary>The columns that set it apart from other kinds. A header must have one of them, if any are given.</summary>
    public IReadOnlyList<Field> Marks { get; init; } = [];

    /// <summary>The columns whose header may add nothing in brackets but a unit or an order of day and month.</summary>
    public IReadOnlyList<Field> Exact { get; init; } = [];

    /// <summary>Starts of words, separated by commas. An unknown header with one is not safe to pass over.</summary>
    public string TellingWords { get; init; } = "";

    /// <summary>Columns with a default, each with the words that are telling while it is absent.</summary>
    public IReadOnlyList<(Field Field, string TellingWords)> Defaulted { get; init; } = [];

    /// <summary>Whether several rows make one fact.</summary>
    public bool RowsBelongTogether { get; init; }

    /// <summary>The order of day and month, for a public format that fixes it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>Whether the format has many columns of no concern, which are then neither listed nor questioned.</summary>
    public bool HasManyOtherColumns { get; init; }
}
