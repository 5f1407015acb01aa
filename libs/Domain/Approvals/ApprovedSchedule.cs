namespace FleetCorrosion.Domain;

/// <summary>What an element's approvals make of the method's schedule. They lift a bar, and relax no plain date.</summary>
internal sealed class ApprovedSchedule(ElementModel model, ElementState state, TailCalendar calendar)
{
    private readonly RepairRegister register = state.Register;

    public Schedule Over(Schedule byMethod)
    {
        var byCover = state.Sites.ToLookup(register.CoverOf);
        if (byCover.Contains(SiteCover.BeyondApproval) || register.InForce.Any(register.HasExpired))
        {
            return calendar.Undated(ElementStatus.Review).NoBetterThan(byMethod);
        }

        // Sites share one risk and one section, so damage that no engineer has seen puts them all back under the method.
        var schedule = byCover.Contains(SiteCover.Unseen)
            ? byMethod.NoBetterThan(AtIntervals())
            : WhileMeasured(Lifted(byMethod, [.. byCover[SiteCover.LeftToMethod]]));
        return UntilExpiry(schedule, byMethod);
    }

    /// <summary>Approved data governs its own sites. The method still governs the others, and the rest of the element.</summary>
    private Schedule Lifted(Schedule byMethod, List<Site> otherSites)
    {
        var approved = AtIntervals();
        var others = ByMethod(otherSites);
        var neededNoApproval = byMethod.Status is ElementStatus.Inspect or ElementStatus.RunOut or ElementStatus.Expired;
        return neededNoApproval
            ? byMethod.NoBetterThan(approved) with { GroundAfter = others.GroundAfter }
            : approved.NoBetterThan(others) with { Unapproved = byMethod };
    }

    /// <summary>Accepted damage still carries load. Once its measurement is missed, the method's life counts again.</summary>
    private Schedule WhileMeasured(Schedule schedule)
    {
        var unreinforced = state.Sites.Where(site => !register.Of(site).Any(line => line.Terms.Reinforced)).ToList();
        if (unreinforced.SelectMany(register.Of).ToList() is not [_, ..] accepted)
        {
            return schedule;
        }

        var missed = new LifeEnd(FirstInterval(accepted).Due.At, DeadlineCause.MissedMeasurement);
        var grounded = GroundedFrom(missed, ByMethod(unreinforced));
        return schedule with { GroundAfter = LifeEnd.Earlier(schedule.GroundAfter, grounded) };
    }

    /// <summary>When the method's own grounding is back, if approved data stops governing at some point.</summary>
    private static LifeEnd? GroundedFrom(LifeEnd lapse, Schedule byMethod) =>
        byMethod.Status == ElementStatus.Ground || byMethod.GroundAfter?.Day <= lapse.Day ? lapse
        : byMethod.GroundAfter is { } end ? end with { Cause = lapse.Cause }
        : null;

    private Schedule ByMethod(List<Site> sites) =>
        new MethodSchedule(model, Judge.Assess(model, state with { Sites = sites }), calendar)
            .Decide(standIn: FirstInterval(register.InForce).Due);

    private Schedule AtIntervals()
    {
        var (line, due) = FirstInterval(register.InForce);
        return calendar.RetirementDay <= state.Start.Day
            ? calendar.Undated(ElementStatus.Expired)
            : calendar.Dated(due) with { DueUnder = line };
    }

    /// <summary>The interval that ends first. Its cycles are the fewest that any approval allows.</summary>
    private (RegisterLine Line, Due Due) FirstInterval(IEnumerable<RegisterLine> lines)
    {
        var ends = lines.Select(line => (Line: line, At: EndOfInterval(line))).ToList();
        var first = ends.MinBy(end => end.At.Day);
        return (first.Line, new Due(first.At with { Cycles = ends.Min(end => end.At.Cycles) }, DueDriver.Approval));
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

        return schedule with
        {
            ReviewAfter = expiry,
            GroundAfter = LifeEnd.Earlier(schedule.GroundAfter, GroundedFrom(expiry, byMethod)),
        };
    }

    private LifeEnd? Expiry(Approval terms) => LifeEnd.Earlier(
        terms.ExpiresOn is { } day ? new LifeEnd(day.DayNumber, Cycles: null, DeadlineCause.ApprovalExpiry) : null,
        terms.ExpiresAtCycles is { } cycles ? new LifeEnd(calendar.AtCycles(cycles), DeadlineCause.ApprovalExpiry) : null);
}
