namespace FleetCorrosion.Intake;

/// <summary>One of the <see cref="ReadOptions"/> as users state it: a command's option, or a route's query parameter.</summary>
internal sealed record ReadSetting(
    string Name, string Description, string[] Choices, Func<ReadOptions, string, ReadOptions> Apply)
{
    public static IReadOnlyList<ReadSetting> All { get; } =
    [
        new("kind", "What the tables hold, if their columns leave it open.",
            [
                "inspections", "sdr", "readings", "legs", "moves", "damping", "treatments", "last-done", "extensions",
                "checks", "aircraft", "elements", "tasks", "types", "bases",
            ],
            (options, kind) => options with { Kind = kind }),
        new("sheet", "Read only this sheet of a workbook.", [], (options, sheet) => options with { Sheet = sheet }),
        new("columns", "What your own headers mean, as in 'Tiefe=depth; Level=ignore'.", [],
            (options, pairs) => options with { Columns = Mapping.ColumnsIn(pairs) }),
        new("hidden", "What to do with a workbook's hidden rows, columns and sheets.", ["read", "skip"],
            (options, choice) => options with { ReadHidden = choice == "read" }),
        new("struck", "What to do with rows and text that are struck out.", ["read", "skip"],
            (options, choice) => options with { ReadStruck = choice == "read" }),
        new("encoding", "The code page of text with no byte-order mark, such as windows-1251.", [],
            (options, encoding) => options with { Encoding = encoding }),
        new("decimal", "The decimal mark, which settles 1,250 and 1.250.", ["point", "comma"],
            (options, mark) => options with { DecimalMark = mark == "point" ? '.' : ',' }),
        new("date-order", "The order of day, month and year, which settles 01/02/2024.", ["dmy", "mdy", "ymd"],
            (options, order) => options with { DateOrder = Enum.Parse<DateOrder>(order, ignoreCase: true) }),
        new("date-cells", "Whether a spreadsheet exchanged day and month in its date cells.", ["as-shown", "swapped"],
            (options, cells) => options with { DateCellsSwapped = cells == "swapped" }),
        UnitOf(Quantity.Length, "lengths and areas"),
        UnitOf(Quantity.Stress, "stresses"),
        UnitOf(Quantity.Duration, "flight times"),
        UnitOf(Quantity.Temperature, "temperatures"),
        new("station", "The station to take from a weather file that holds several.", [],
            (options, station) => options with { Station = station }),
        new("unknown-tails", "What to do with rows about aircraft that are not in the fleet.", ["refuse", "skip"],
            (options, choice) => options with { SkipUnknownTails = choice == "skip" }),
        new("sdr-rows", "Which defect reports to take: corroded parts, or all that mention corrosion.", ["corroded", "mentioned"],
            (options, rows) => options with { TakeMentionsOfCorrosion = rows == "mentioned" }),
    ];

    /// <summary>The options that a user stated, given a way to ask for each setting's text.</summary>
    public static ReadOptions Parse(Func<string, string?> stated) => All.Aggregate(
        ReadOptions.Default,
        (options, setting) =>
            stated(setting.Name) is { Length: > 0 } text ? setting.Apply(options, setting.Choose(text)) : options);

    private static ReadSetting UnitOf(Quantity quantity, string what) => new(
        quantity.Setting!,
        $"The unit of {what} where neither the header nor the cell has one.",
        quantity.Choices,
        (options, unit) => options with { Units = new Dictionary<string, string>(options.Units) { [quantity.Setting!] = unit } });

    private string Choose(string text) => Choices.Length == 0
        ? text
        : Choices.FirstOrDefault(choice => Names.Key(choice) == Names.Key(text))
            ?? throw new BadInputException(Name, $"'{Names.Printable(text)}' is not one of {string.Join(", ", Choices)}.");
}
