namespace FleetCorrosion.Gateway;

/// <summary>An upload's query parameters and form fields. <c>dateOrder</c> and <c>date-order</c> are one name.</summary>
internal sealed class UploadSettings
{
    public const string DryRun = "dryRun";
    public const string Partial = "partial";
    public const string FileName = "name";

    private static readonly string[] Known = [DryRun, Partial, FileName, .. ReadSetting.All.Select(setting => setting.Name)];

    private readonly List<(string Name, string Value)> stated = [];

    public UploadSettings(IQueryCollection query) =>
        stated.AddRange(query.SelectMany(parameter => parameter.Value.Select(value => (parameter.Key, value ?? ""))));

    public ReadOptions ReadOptions => ReadSetting.Parse(name => this[name]);

    public string? this[string name] =>
        stated.Where(setting => Names.Key(setting.Name) == Names.Key(name)).Select(setting => setting.Value).Distinct()
            .ToList() switch
        {
            [] => null,
            [var only] => only,
            _ => throw new BadInputException(name, "This is given twice, with different values. Keep one."),
        };

    public static ReadOptions ReadOptionsOf(HttpRequest request) => new UploadSettings(request.Query).ReadOptions;

    public void Add(string name, string value) => stated.Add((name, value));

    public bool IsOn(string name) => this[name]?.ToLowerInvariant() switch
    {
        null or "false" or "0" => false,
        "" or "true" or "1" or "on" => true,
        _ => throw new BadInputException(name, "Write true or false."),
    };

    /// <summary>A misspelt <c>dryRun</c> must not store anything.</summary>
    public void RefuseUnknown()
    {
        if (stated.Select(setting => setting.Name).ExceptBy(Known.Select(Names.Key), Names.Key).FirstOrDefault() is { } unknown)
        {
            throw new BadInputException(Names.Printable(unknown), $"Unknown setting. {Names.Suggest(unknown, Known)}");
        }
    }
}
