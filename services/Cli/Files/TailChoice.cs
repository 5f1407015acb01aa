using System.CommandLine;
using System.Text.Json;

namespace FleetCorrosion.Cli.Files;

/// <summary>What <c>what-if</c> and <c>losses</c> share: the files, the choice of tails among them, and the day.</summary>
internal sealed class TailChoice
{
    private readonly Argument<string[]> paths = new("FILES")
    {
        Description = "The same files as for plan.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> tails = new("--tail") { Description = "Only this tail. Repeat it for several." };
    private readonly Option<string> type = new("--type") { Description = "Only the tails of this type." };
    private readonly Option<string> atBase = new("--at-base") { Description = "Only the tails that are at this base today." };
    private readonly Option<DateOnly?> today = new("--today")
    {
        Description = "The day to take as today. Default: today, in UTC.",
        HelpName = "YYYY-MM-DD",
    };

    private readonly ReaderOptions reader;

    public TailChoice(Command command, params Option[] own)
    {
        command.Add(paths);
        Array.ForEach([tails, type, atBase, .. own, today], command.Add);
        reader = ReaderOptions.ForFleet(command);
    }

    public WhatIfRequest Of(ParseResult parsed) => new()
    {
        Tails = parsed.GetValue(tails) is [_, ..] named ? named : null,
        Type = parsed.GetValue(type),
        AtBase = parsed.GetValue(atBase),
    };

    /// <summary>Reads the files and works on them. A refusal names the option that is at fault.</summary>
    public T Run<T>(ParseResult parsed, Func<OfflineFleet, DateOnly, T> work)
    {
        var fleet = PlanCommand.Read(parsed, reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
        try
        {
            return work(fleet, parsed.GetValue(today) ?? DateOnly.FromDateTime(DateTime.UtcNow));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(
                [.. refusal.Problems.Select(problem => problem with { Field = OptionFor(problem.Field) })]);
        }
    }

    private static string OptionFor(string field) => field.Split('[')[0] switch
    {
        "" => "",
        "tails" => "--tail",
        "bases" => "--compare-base",
        var name => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(name),
    };
}
