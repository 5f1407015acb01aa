using System.Diagnostics;
using System.Globalization;

namespace FleetCorrosion.Application;

/// <summary>A least-cost date's reasons, as numbers and in words.</summary>
internal static class CostResults
{
    /// <summary>Null unless least cost sets the date.</summary>
    public static DateCost? Of(Schedule schedule)
    {
        if (schedule.CostOfDue is not var (_, startDay, (best, boundBy, sooner, later)))
        {
            return null;
        }

        OtherDate? Other(PricedDate? date) => date is not { } other ? null : new(
            Moment.DateOf(startDay + other.DaysAfter),
            Rounded(other.ChanceOfHeavyRepair),
            Math.Round(Math.Max(0, other.Hours - best.Hours), 3));

        return new DateCost
        {
            ChanceOfFinding = Rounded(best.ChanceOfFinding),
            ChanceOfHeavyRepair = Rounded(best.ChanceOfHeavyRepair),
            HoursToRetirement = Math.Round(best.Hours, 3),
            BoundBy = boundBy,
            Sooner = Other(sooner),
            Later = Other(later),
        };
    }

    /// <summary>Why an inspection is due with the driver <c>leastCost</c>.</summary>
    public static string Reason(Schedule schedule) => schedule.CostOfDue?.Choice.BoundBy switch
    {
        DateBound.Safety => "at the safety bound, which no price moves",
        DateBound.Evidence => "because the fleet's records cannot vouch for a longer interval",
        _ => "when inspections and heavy repairs together cost least",
    };

    /// <summary>One sentence with a space before it, or nothing unless least cost sets the date.</summary>
    public static string Sentence(Schedule schedule)
    {
        if (Of(schedule) is not { } cost)
        {
            return "";
        }

        var chances = $"the chance of a finding is {Percent(cost.ChanceOfFinding)}, "
            + $"and of a heavy repair {Percent(cost.ChanceOfHeavyRepair)}";
        return cost switch
        {
            { BoundBy: DateBound.Retirement } => $" At retirement {chances}, which does not pay for an inspection before then.",
            { Sooner: { } sooner, Later: { } later } =>
                $" By then {chances}; going on {sooner.Date:O} would add {Hours(sooner)}, and on {later.Date:O} {Hours(later)}.",
            { Later: { } later } => $" By then {chances}; going on {later.Date:O} would add {Hours(later)}.",
            { Sooner: { } sooner } =>
                $" By then {chances}; going on {sooner.Date:O} would add {Hours(sooner)}, and {NoLater(cost.BoundBy)}.",
            _ => $" By then {chances}, and {NoLater(cost.BoundBy)}.",
        };
    }

    public static IEnumerable<ResultFlag> Flags(ElementModel model) =>
        model is not { Intervals: IntervalRule.LeastCost, Onset: null } ? [] :
        [
            new ResultFlag
            {
                Code = "noOnsetLaw",
                Message = "The policy asks for least-cost intervals, but no learned law says how often corrosion starts here, so "
                    + "it is planned as under 'programme'. Fit the fleet's findings and approve the law. An element that states "
                    + "its own growth law takes no learned one.",
            },
        ];

    private static string NoLater(DateBound bound) => bound switch
    {
        DateBound.Task => "the task allows no later date",
        DateBound.Ceiling => "the ceiling allows no later date",
        DateBound.Safety => "no later date is safe",
        DateBound.Evidence => "the records support no later date",
        _ => throw new UnreachableException(),
    };

    private static string Hours(OtherDate date) =>
        date.ExtraHours < 0.01 ? "under 0.01 labour hours" : $"{date.ExtraHours:0.##} labour hours";

    public static string Percent(double chance) => chance switch
    {
        < 0.0001 => "under 0.01%",
        < 0.01 => $"{100 * chance:0.##}%",
        < 0.1 => $"{100 * chance:0.#}%",
        <= 0.99 => $"{100 * chance:0}%",
        _ => "over 99%",
    };

    /// <summary>Three significant digits are more than the law knows.</summary>
    private static double Rounded(double chance) =>
        double.Parse(Math.Round(chance, 12).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
