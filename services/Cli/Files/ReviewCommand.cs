using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>review</c>: the programme review straight from files, with no server.</summary>
internal static class ReviewCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILES")
        {
            Description = "The fleet, its tasks and its inspections, as for `plan`.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = CommandOutput.NewJsonOption();
        var pdf = new Option<string?>("--pdf") { Description = "Write the review as a PDF too.", HelpName = "FILE" };
        var type = new Option<string?>("--type") { Description = "Review only this aircraft type.", HelpName = "TYPE" };
        var from = Day("--from", "The first day of the period. Default: the start of the records.");
        var to = Day("--to", "The last day of the period. Default: the end of the records.");
        var today = Day("--today", "The day of the review, after which a fact is held. Default: today, in UTC.");
        var command = new Command("review", "Show what your findings say about each approved task's interval.")
        {
            paths, json, pdf, type, from, to, today,
        };
        var reader = ReaderOptions.ForFleet(command);
        command.SetAction(parsed =>
        {
            var now = parsed.GetValue(today) ?? DateOnly.FromDateTime(DateTime.UtcNow);
            var fleet = PlanCommand.Read(parsed, reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
            var scope = new ReviewScope(now, Known(parsed.GetValue(type), fleet), parsed.GetValue(from), parsed.GetValue(to));
            var tails = OfflinePlan.Reader(fleet.Facts, now)(fleet.Catalogue).Select(tail => new RegisteredTail(tail, now));

            // The facts are in memory, so nothing waits.
            var review = ProgrammeReviewer.ReviewAsync(fleet.Catalogue, tails, scope).GetAwaiter().GetResult();
            parsed.WriteFile(pdf, () => ReviewLayout.ToPdf(review));
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(review);
            }
            else
            {
                parsed.Print(ReviewText.Render(review));
            }
        });
        return command;
    }

    private static Option<DateOnly?> Day(string name, string description) =>
        new(name) { Description = description, HelpName = "YYYY-MM-DD" };

    private static string? Known(string? type, OfflineFleet fleet)
    {
        List<string> types = [.. fleet.Catalogue.Types.Keys];
        return type is null || types.Contains(type)
            ? type
            : throw new BadInputException("--type", $"There is no type '{Names.Printable(type)}'. {Names.Suggest(type, types)}");
    }
}
