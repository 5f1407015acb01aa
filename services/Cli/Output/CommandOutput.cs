using System.CommandLine;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Cli.Output;

/// <summary>Results go to standard output, and everything else to standard error, so that results can be piped.</summary>
internal static class CommandOutput
{
    private static readonly JsonSerializerOptions Indented = new(ContractJson.Options) { WriteIndented = true };

    public static Option<bool> NewJsonOption() => new("--json") { Description = "Print JSON." };

    public static void Print(this ParseResult parsed, string text) => parsed.InvocationConfiguration.Output.WriteLine(text);

    public static void PrintJson<T>(this ParseResult parsed, T value)
    {
        if (parsed.InvocationConfiguration.Output != Console.Out)
        {
            parsed.Print(JsonSerializer.Serialize(value, Indented));
            return;
        }

        // A large fleet's plan is over 100 MB, which is better never held as one string.
        using var output = Console.OpenStandardOutput();
        JsonSerializer.Serialize(output, value, Indented);
        output.Write("\n"u8);
    }

    /// <summary>Writes a text, which is made only if the option names a file.</summary>
    public static void WriteFile(this ParseResult parsed, Option<string?> option, Func<string> text) =>
        parsed.WriteFile(option, () => Encoding.UTF8.GetBytes(text() + "\n"));

    public static void WriteFile(this ParseResult parsed, Option<string?> option, Func<byte[]> content)
    {
        try
        {
            if (parsed.GetValue(option) is { } path)
            {
                File.WriteAllBytes(path, content());
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(option.Name, $"The file cannot be written: {failure.Message}");
        }
    }

    public static void Tell(this ParseResult parsed, params IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            parsed.InvocationConfiguration.Error.WriteLine(TerminalText.Safe(line));
        }
    }
}
