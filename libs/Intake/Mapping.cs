namespace FleetCorrosion.Intake;

/// <summary>A mapping file: what a shop's own headers and words mean.</summary>
internal sealed record Mapping
{
    /// <summary>The meaning of a column that is not to be read.</summary>
    public const string Ignore = "ignore";

    /// <summary>From a header in the file to a header that the reader knows, with its unit if it has one.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>For each known column, from a word in the file to the word that it stands for.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>> Values { get; init; } =
        new Dictionary<string, IReadOnlyDictionary<string, string>>();

    public static Mapping Read(InputFile file) => JsonFile.Read<Mapping>(file, ReadOptions.Default);

    /// <summary>The pairs in a text such as "Tiefe=depth (mm); Level=ignore".</summary>
    public static Dictionary<string, string> ColumnsIn(string text) => text
        .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(pair => pair.Trim('"').Split('=', StringSplitOptions.TrimEntries) is [[_, ..] header, [_, ..] meaning]
            ? (Header: header, Meaning: meaning)
            : throw new BadInputException(
                "columns",
                $"'{Names.Printable(pair)}' is not a header and its meaning. Write as in 'Tiefe=depth (mm); Level=ignore'."))
        .DistinctBy(pair => pair.Header)
        .ToDictionary();

    /// <summary>With further columns, which come first.</summary>
    public Mapping With(IReadOnlyDictionary<string, string> columns) =>
        columns.Count == 0 ? this : this with { Columns = columns.UnionBy(Columns, column => column.Key).ToDictionary() };

    public string? MeaningOf(string header) =>
        Columns.FirstOrDefault(column => Quantity.Key(column.Key) == Quantity.Key(header)).Value;

    /// <summary>The words of one column, by their <see cref="Names.Key"/>.</summary>
    public Dictionary<string, string> WordsOf(Field field) => Values
        .Where(column => Names.Key(column.Key) == Names.Key(field.Name))
        .SelectMany(column => column.Value ?? new Dictionary<string, string>())
        .DistinctBy(word => Names.Key(word.Key))
        .ToDictionary(word => Names.Key(word.Key), word => word.Value);
}
