using System.CommandLine;
using FleetCorrosion.Cli.Files;

namespace FleetCorrosion.Cli.Calculating;

/// <summary>The files that a calculator reads and writes.</summary>
internal static class CalculatorFiles
{
    private static readonly string[] Settings =
        ["sheet", "columns", "hidden", "struck", "encoding", "decimal", "length-unit", "stress-unit"];

    public static Func<ParseResult, LaboratoryFile> Table(this Calculator command, string name, string description)
    {
        var path = new Argument<string>(name) { Description = description };
        command.Add(path);
        var open = Opener(command);
        return parsed => open(parsed, parsed.GetRequiredValue(path));
    }

    public static Func<ParseResult, LaboratoryFile?> OptionalTable(
        this Calculator command, string flag, string field, string description)
    {
        var (path, open) = (Path(command, flag, field, description), Opener(command));
        return parsed => path(parsed) is { } stated ? open(parsed, stated) : null;
    }

    public static Func<ParseResult, T?> OptionalJson<T>(this Calculator command, string flag, string field, string description)
        where T : class
    {
        var path = Path(command, flag, field, $"{description} As JSON.");
        return parsed => path(parsed) is { } stated ? JsonFile.Read<T>(InputFile.At(stated), ReadOptions.Default) : null;
    }

    /// <summary>Writes a text, which is made only if the option names a file.</summary>
    public static Action<ParseResult, Func<string>> OptionalOutput(this Calculator command, string flag, string description)
    {
        var path = Path(command, flag, flag, description);
        return (parsed, text) =>
        {
            try
            {
                if (path(parsed) is { } stated)
                {
                    File.WriteAllText(stated, text());
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                throw new BadInputException(flag, $"The file cannot be written: {failure.Message}");
            }
        };
    }

    private static Func<ParseResult, string?> Path(Calculator command, string flag, string field, string description) =>
        command.Takes(new Option<string?>(flag) { Description = description, HelpName = "FILE" }, field);

    private static Func<ParseResult, string, LaboratoryFile> Opener(Calculator command)
    {
        var options = new ReaderOptions(command, setting => Settings.Contains(setting.Name));
        return (parsed, path) => new LaboratoryFile(InputFile.At(path), options.Of(parsed), command.Log);
    }
}
