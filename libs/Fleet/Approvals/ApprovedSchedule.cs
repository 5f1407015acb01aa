namespace FleetCorrosion.Fleet;

/// <summary>What an element's approvals make of the method's schedule. They lift a bar, and relax no plain date.</summary>
internal sealed class ApprovedSchedule(ElementModel model, ElementState state, TailCalendar calendar)
{
    private readonly RepairRegister register = state.Register;

    public Schedule Over(Schedule byMethod)
    {
        var byCover = state.Sites.ToLookup(register.CoverOf);
        if (byCover.Contains(SiteCover.BeyondApproval) || register.InForce.Any(register.HasExpired))
        {
            return calendar.Undated(PlanStatus.Review).NoLaxerThan(byMethod);
        }

        // Sites share one risk and one section, so damage that no engineer has seen puts them all back under the method.
        var schedule = byCover.Contains(SiteCover.Unseen)
            ? byMethod.NoLaxerThan(AtIntervals())
            : Lifted(byMethod, [.. byCover[SiteCover.LeftToMethod]]);
        return UntilExpiry(schedule, byMethod);
    }

    /// <summary>Approved data governs its own sites. The method still governs the others, and the rest of the element.</summary>
    private Schedule Lifted(Schedule byMethod, List<Site> otherSites)
    {
        var approved = AtIntervals();
        var others = new MethodSchedule(model, Judge.Assess(model, state with { Sites = otherSites }), calendar)
            .Decide(standIn: FirstInterval().Due);
        var neededNoApproval = byMethod.Status is PlanStatus.Inspect or PlanStatus.RunOut or PlanStatus.Expired;
        return neededNoApproval
            ? byMethod.NoLaxerThan(approved) with { GroundAfter = others.GroundAfter }
            : approved.NoLaxerThan(others) with { Unapproved = byMethod };
    }

    private Schedule AtIntervals()
    {
        var (line, due) = FirstInterval();
        return calendar.RetirementDay <= state.Start.Day
            ? calendar.Undated(PlanStatus.Expired)
            : calendar.Dated(due) with { DueUnder = line };
    }

    /// <summary>The interval that ends first. Its cycles are the fewest that any approval allows.</summary>
    private (RegisterLine Line, Due Due) FirstInterval()
    {
        var ends = register.InForce.Select(line => (Line: line, At: EndOfInterval(line))).ToList();
        var first = ends.MinBy(end => end.At.Day);
        return (first.Line, new Due(first.At with { Cycles = ends.Min(end => end.At.Cycles) }, Driver.Approval));
    }

    private Moment EndOfInterval(RegisterLine line)
    {
        var byDays = calendar.Forecast.At(line.IntervalFrom.Day + (double)line.Terms.IntervalDays);
        var lastCycle = (double)line.IntervalFrom.Cycles + line.Terms.IntervalCycles;
        if (lastCycle is not { } cycles || cycles >= byDays.Cycles)
        {
            return byDays;
        }

        var byCycles = calendar.AtCycles(cycles);
        return byCycles with { Day = Math.Min(byCycles.Day, byDays.Day) };
    }

    /// <summary>Once an approval expires an engineer must decide again, and whatever it had lifted is back.</summary>
    private Schedule UntilExpiry(Schedule schedule, Schedule byMethod)
    {
        if (register.InForce.Select(line => Expiry(line.Terms)).Aggregate(LifeEnd.Earlier) is not { } expiry)
        {
            return schedule;
        }

        var wouldBeGrounded = byMethod.Status == PlanStatus.Ground || byMethod.GroundAfter?.Day <= expiry.Day;
        return schedule with
        {
            ReviewAfter = expiry,
            GroundAfter = LifeEnd.Earlier(schedule.GroundAfter, wouldBeGrounded ? expiry : byMethod.GroundAfter),
        };
    }

    private LifeEnd? Expiry(Approval terms) => LifeEnd.Earlier(
        terms.ExpiresOn is { } day ? new LifeEnd(day.DayNumber, Cycles: null, EndCause.ApprovalExpiry) : null,
        terms.ExpiresAtCycles is { } cycles ? new LifeEnd(calendar.AtCycles(cycles), EndCause.ApprovalExpiry) : null);
}
