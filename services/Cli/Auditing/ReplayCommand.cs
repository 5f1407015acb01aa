using System.CommandLine;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Auditing;

/// <summary><c>replay</c>: shows that a tail's stored results follow from their recorded inputs.</summary>
internal static class ReplayCommand
{
    public static Command Create()
    {
        var tail = new Argument<string>("TAIL") { Description = "The aircraft's registration." };
        var json = CommandOutput.NewJsonOption();
        var command =
            new Command("replay", "Compute a tail's stored results again. It exits with 1 if one differs.") { tail, json };
        var server = new ServerOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var gateway = server.Connect(parsed);
            var report = await gateway.AskAsync<ReplayReport>(
                HttpMethod.Get, $"aircraft/{Uri.EscapeDataString(parsed.GetRequiredValue(tail))}/replay", cancellation);
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(report);
            }
            else
            {
                parsed.Print(string.Join('\n', Lines(report).Select(TerminalText.Safe)));
            }

            return report.Differences.Count == 0 ? ExitCodes.Done : ExitCodes.Failed;
        });
        return command;
    }

    private static IEnumerable<string> Lines(ReplayReport report)
    {
        foreach (var found in report.Differences)
        {
            yield return $"{found.Element}, {found.Result} at facts version {found.FactsVersion}: "
                + $"{(found.Field.Length == 0 ? "it" : found.Field)} is stored as {found.Stored}, "
                + $"but the inputs give {found.Recomputed}.";
        }

        if (report.ByOtherMethod > 0)
        {
            yield return $"{Show.Several(report.ByOtherMethod, "result")} of another version of the method "
                + "cannot be reproduced by this one.";
        }

        var outcome = report.Differences.Count > 0 ? $"with {Show.Several(report.Differences.Count, "difference")}"
            : report.ByOtherMethod > 0 ? "and all others agree"
            : "and all agree";
        yield return $"{report.Tail}: {Show.Several(report.Results, "stored result")} "
            + $"computed again from the recorded inputs, {outcome}."
            + (report.PresentPlanChecked ? "" : " The present plan was not checked, because facts are pending.");
    }
}
