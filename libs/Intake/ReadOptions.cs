namespace FleetCorrosion.Intake;

/// <summary>What a user states to settle what a file leaves open. Whatever the file itself says comes first.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary>The kind of table, where its columns would suit several.</summary>
    public string? Kind { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The code page to assume when the text does not show its own, for a reader that takes only numbers.</summary>
    public string? FallbackEncoding { get; init; }

    public char? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>Whether a spreadsheet exchanged day and month when it turned text into date cells.</summary>
    public bool? DateCellsSwapped { get; init; }

    /// <summary>The units of columns that state none, by the name of the setting, such as <c>length-unit</c>.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    public string? Station { get; init; }

    public bool SkipUnknownTails { get; init; }

    /// <summary>Whether to take defect reports that only mention corrosion, beside those of corroded parts.</summary>
    public bool TakeMentionsOfCorrosion { get; init; }

    /// <summary>Whether hidden rows, columns and sheets are read or left out.</summary>
    public bool? ReadHidden { get; init; }

    /// <summary>Whether what is struck out is read or left out.</summary>
    public bool? ReadStruck { get; init; }

    public Mapping Mapping { get; init; } = new();

    /// <summary>What headers mean, stated without a mapping file.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>Told a table's name and the row reached, now and then.</summary>
    public Action<string, long>? Progress { get; init; }
}

internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}
