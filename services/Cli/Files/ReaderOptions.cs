using System.CommandLine;

namespace FleetCorrosion.Cli.Files;

/// <summary>The options that settle what a file leaves open, on any command that reads users' files.</summary>
internal sealed class ReaderOptions
{
    private readonly Dictionary<string, Option<string?>> settings;

    private readonly Option<string?> mapping =
        new("--mapping") { Description = "A JSON file that says what your own headers and words mean.", HelpName = "FILE" };

    public ReaderOptions(Command command, Func<ReadSetting, bool> applies)
    {
        settings = ReadSetting.All.Where(applies).ToDictionary(
            setting => setting.Name,
            setting => new Option<string?>($"--{setting.Name}")
            {
                Description = setting.Description,
                HelpName = setting.Choices.Length > 0 ? string.Join('|', setting.Choices) : "NAME",
            });
        foreach (var option in settings.Values.Append(mapping))
        {
            command.Add(option);
        }
    }

    /// <summary>The settings for every table of a fleet or its facts.</summary>
    public static ReaderOptions ForFleet(Command command) => new(command, setting => setting.Name != "station");

    public IEnumerable<(string Name, string Value)> Stated(ParseResult parsed) =>
        from setting in settings
        let value = parsed.GetValue(setting.Value)
        where value is not null
        select (setting.Key, value);

    public InputFile? MappingFile(ParseResult parsed) => parsed.GetValue(mapping) is { } path ? InputFile.At(path) : null;

    /// <summary>The named files, and the tables in the named folders. The mapping file may lie among them.</summary>
    public List<InputFile> Files(ParseResult parsed, IEnumerable<string> paths) =>
    [
        .. paths.SelectMany(InputFile.Under)
            .DistinctBy(file => Path.GetFullPath(file.Name))
            .Where(file => parsed.GetValue(mapping) is not { } other || Path.GetFullPath(other) != Path.GetFullPath(file.Name)),
    ];

    public ReadOptions Of(ParseResult parsed) =>
        ReadSetting.Parse(Stated(parsed).ToDictionary().GetValueOrDefault) with
        {
            Mapping = MappingFile(parsed) is { } file ? Mapping.Read(file) : new Mapping(),
        };
}
