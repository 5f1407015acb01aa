using FleetCorrosion.Contracts;

namespace FleetCorrosion.Binding;

/// <summary>The limit under which every due list shows an element.</summary>
internal static class FirstLimit
{
    /// <summary>The earliest of its limits. On a tie it is the inspection.</summary>
    public static DuePoint? Of(ElementPlan plan) => Candidates(plan).MinBy(limit => limit.DueDate);

    /// <summary>A limit passed by date or by cycles. Limits bind until a retirement is recorded and flying stops.</summary>
    public static DuePoint? Passed(ElementPlan plan, DateOnly today, DateOnly? retiredOn, DateOnly? countedOn, int? cycles) =>
        retiredOn < today && !(countedOn > retiredOn)
            ? null
            : Candidates(plan).FirstOrDefault(due => due.DueDate < today || due.DueCycles < cycles);

    /// <summary>The next inspection and the end of the part's life, also where they bind only a tail that flies on.</summary>
    private static IEnumerable<DuePoint> Candidates(ElementPlan plan)
    {
        var endOfLife = plan.Status == ElementStatus.Repair || plan.LifeLimits is not null ? plan.SafeUntil : null;
        DuePoint?[] limits = [plan.NextInspection ?? plan.IfStillInService, endOfLife];
        return limits.OfType<DuePoint>();
    }
}
