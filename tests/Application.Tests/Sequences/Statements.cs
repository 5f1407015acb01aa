namespace FleetCorrosion.Sequences;

/// <summary>Sets the views that both subjects have beside the due list.</summary>
internal static class Statements
{
    /// <summary>The urgency of an entry that needs action now.</summary>
    public static Urgency? Alarm(DueItem? due) =>
        due?.Urgency is Urgency.Ground or Urgency.Review or Urgency.Overdue ? due.Urgency : null;

    /// <summary>The date of an entry that does not wait for an engineer.</summary>
    public static DateOnly? DateOf(DueItem? due) => due?.Urgency is Urgency.Ground or Urgency.Review ? null : due?.DueDate;

    /// <summary>A view that holds entries of the due list: none is missing, extra or different. It may omit the reason.</summary>
    public static IEnumerable<Statement> OfEntries(string view, Observation now, IEnumerable<DueItem?> entries) =>
        from element in now.Elements
        let due = now.Due(element)
        let shown = entries.SingleOrDefault(item => item?.Element == element)
        let completed = shown is { Reason: null } ? shown with { Reason = due?.Reason } : shown
        select new Statement(view, element, Whole(completed), Whole(due));

    public static IEnumerable<Statement> OfWorkPackages(Observation now, TailPackages work, DateOnly today)
    {
        var next = work.Packages.SelectMany(package => package.Inspections).Concat(work.OwnVisits)
            .Where(inspection => inspection.Occurrence == 1).ToDictionary(inspection => inspection.Element);
        foreach (var element in now.Elements)
        {
            var (due, inspection) = (now.Due(element), next.GetValueOrDefault(element));
            var open = work.OpenItems.SingleOrDefault(item => item.Element == element);

            // An item with a date to come is a forecast.
            var isOpenNow = open is { Status: ElementStatus.Ground or ElementStatus.Review } && !(open.DueDate >= today);
            var shown = isOpenNow ? $"{open!.Status}"
                : inspection?.Reason == OwnVisitReason.Overdue || open?.DueDate < today ? "Overdue"
                : "";
            yield return new("work packages' alarms", element, shown, $"{Alarm(due)}");
            if (DateOf(due) is { } date && date <= work.Horizon)
            {
                var first = due!.Driver is null ? open?.DueDate : inspection?.DueDate;
                yield return new("work packages' dates", element, $"{first:O}", $"{date:O}");
            }
        }
    }

    public static IEnumerable<Statement> OfWhatIf(Observation now, TailComparison tail)
    {
        // 1.0.0 states no urgency, which is no disagreement. A floor holds later builds to it.
        var statesUrgency = tail.Elements.Any(element => element.Urgency.Baseline is not null);
        foreach (var due in now.DueList)
        {
            var shown = tail.Elements.SingleOrDefault(element => element.Element == due.Element);
            yield return new(
                "what-if's baseline",
                due.Element,
                $"{shown?.Status.Baseline} {shown?.DueDate.Baseline:O} {shown?.DueCycles.Baseline}",
                $"{due.Status} {due.DueDate:O} {due.DueCycles}");
            if (statesUrgency)
            {
                yield return new("what-if's urgency", due.Element, $"{shown?.Urgency.Baseline}", $"{due.Urgency}");
            }
        }
    }

    private static string Whole(DueItem? item) => item is null
        ? "not listed"
        : $"{item.Urgency} {item.Status} {item.Verdict} {item.DueDate:O} {item.DueCycles} "
            + $"{item.DaysLeft} {item.CyclesLeft} {item.Reason}";
}
