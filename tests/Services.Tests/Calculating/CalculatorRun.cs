using System.CommandLine;
using System.Text.Json.Nodes;
using FleetCorrosion.Cli.Calculating;
using FleetCorrosion.Cli.Fitting;

namespace FleetCorrosion.Services.Tests.Calculating;

/// <summary>Runs <c>calc</c> and <c>fit</c> in this process. Paths follow the line, because they may hold spaces.</summary>
internal static class CalculatorRun
{
    public static string Specimens { get; } = Path.Combine(
        RepositoryPaths.Root, "samples", "laboratory", "synthetic-specimens.csv");

    public static ParseResult Parse(string line, params string[] rest) =>
        new RootCommand { CalcCommand.Create(), FitCommand.Create() }.Parse([.. line.Split(' '), .. rest]);

    public static string Text(string line, params string[] rest)
    {
        var parsed = Parse(line, rest);
        Assert.Empty(parsed.Errors);
        using var output = new StringWriter();
        Assert.Equal(0, parsed.Invoke(new() { Output = output, Error = TextWriter.Null, EnableDefaultExceptionHandler = false }));
        return output.ToString();
    }

    public static JsonNode Json(string line, params string[] rest) => JsonNode.Parse(Text(line, [.. rest, "--json"]))!;

    public static string Refusal(string line, params string[] rest) =>
        Assert.Throws<BadInputException>(() => Text(line, rest)).Message;

    /// <summary>The number at a path such as <c>levels.0.a</c>.</summary>
    public static double At(this JsonNode node, string path) =>
        (double)path.Split('.').Aggregate(node,
            (parent, step) => (int.TryParse(step, out var index) ? parent[index] : parent[step])!);
}
