namespace FleetCorrosion.Analysis;

/// <summary>Counts what a revised catalogue would change in the plan, a tail at a time, and keeps the largest moves.</summary>
internal sealed class PlanComparison
{
    private const int MostListedEachWay = 250;

    private readonly List<PlanMove> earlier = [];
    private readonly List<PlanMove> later = [];
    private int unchanged;

    public void Add(TailFacts tail, Catalogue revised)
    {
        var (now, then) = (tail.Decisions, tail.Under(revised));
        foreach (var element in now.Usage.WithdrawnOn is null ? now.ElementIds : [])
        {
            var (before, after) = (now.Working(element, tail.Of(element)), then.Working(element, tail.Of(element)));
            var (from, to) = (before.Schedule, after.Schedule);
            var move = new PlanMove
            {
                Tail = now.Aircraft.Tail,
                Element = element,
                FromStatus = from.Status,
                ToStatus = to.Status,
                From = FirstDate(from),
                To = FirstDate(to),
                Days = ActBy(after).DayNumber - ActBy(before).DayNumber,
            };
            if (move.Days == 0 && from.Status == to.Status)
            {
                unchanged++;
            }
            else
            {
                ((from.Status == to.Status ? move.Days < 0 : to.Status.IsStricterThan(from.Status)) ? earlier : later).Add(move);
            }
        }
    }

    public PlanMoves Result() => new()
    {
        Earlier = earlier.Count,
        Later = later.Count,
        Unchanged = unchanged,
        Largest =
        [
            .. earlier.OrderBy(move => (!move.ToStatus.NeedsEngineer(), move.Days)).Take(MostListedEachWay),
            .. later.OrderBy(move => (!move.FromStatus.NeedsEngineer(), -move.Days)).Take(MostListedEachWay),
        ],
    };

    private static DateOnly? FirstDate(Schedule schedule) =>
        new[] { schedule.Next?.At.Date, schedule.Status == ElementStatus.Repair ? schedule.SafeUntil?.Date : null }.Min();

    private static DateOnly ActBy(ElementWorking working) => FirstDate(working.Schedule)
        ?? Moment.DateOf(
            working.Schedule.Status.NeedsEngineer() ? working.Judgement.State.LastSeen.Day : working.Schedule.RetirementDay);
}
