using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>The rig's element in the pooled material, with and without crack data.</summary>
internal static class Panels
{
    public static Rig NoCrackData { get; } = new Rig().With(element => element with { Material = "V95pchT2-pooled" });

    public static Rig WithCrackData { get; } = NoCrackData.With(element => element with
    {
        Cracks = new() { WidthMm = 200, ToughnessMpaSqrtM = 35, YieldMpa = 450, Air = new() { ParisC = 1e-10, ParisM = 3 } },
    });

    /// <summary>On day 7000 it is inadmissible, and just within the tested range.</summary>
    public static Finding Grounding(string site = "G") => Pit(2, 54, site);

    public static Finding CrackOf(double? lengthMm, string site = "A") =>
        Pit(null, lengthMm, site) with { Kind = FindingKind.Crack };

    public static Disposition For(this Disposition approval, params string[] sites) =>
        approval with { Covers = [.. sites.Select(site => new ApprovedSite { Site = site })] };

    public static Disposition Doubler(int day, int intervalDays = 1460) =>
        Accepted(day, intervalDays) with { Kind = DispositionKind.Reinforced, ApprovalReference = "SRM-53" };

    /// <summary>An approval as the gateway would store it after some facts.</summary>
    public static Disposition Stored(this Rig rig, Disposition approval, params Fact[] known)
    {
        var tail = rig.Receive(known);
        return new ApprovalPinning(tail.Decisions, Cap).Pin(approval, tail.Of(Cap));
    }
}
