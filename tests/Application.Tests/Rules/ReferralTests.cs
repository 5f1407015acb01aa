using static FleetCorrosion.Application.Tests.Panels;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class ReferralTests
{
    private static readonly Finding Light = Pit(0.2, 2);
    private readonly Rig rig = WithCrackData;

    public static TheoryData<string, string> Cases => new()
    {
        { Json(Pit(0.5, 3)), "Site A is 0.5 mm deep; the manual allows 0.4 mm." },
        { Json(Blended(0.3, craterMm: 0.45)), "Site A is 0.45 mm deep; the manual allows 0.4 mm." },
        { Json(CrackOf(0.5)), "Site A is a crack." },
        { Json(Light with { Widespread = true }), "Site A has a level 2 finding." },
        { Json(Light with { Level = 3 }), "Site A has a level 3 finding." },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Damage_that_needs_a_person_waits_for_one_whatever_the_status(string finding, string why)
    {
        var report = Report(3000, System.Text.Json.JsonSerializer.Deserialize<Finding>(finding, ContractJson.Options)!);

        Assert.Equal(ElementStatus.Inspect, rig.Plan(report).Status);
        var referral = Assert.Single(rig.Plan(report).Referrals!);
        Assert.Equal(
            referral.ThroughCrackLifeCycles is { } flights ? $"{why} {CrackWording.AsThroughCrack(flights)}" : why, referral.Why);
        Assert.Null(rig.Plan(report, Accepted(3001)).Referrals);
        Assert.Null(rig.Plan(report, Decided(3001, DispositionKind.Replaced)).Referrals);
    }

    [Fact]
    public void A_level_is_closed_by_an_engineer_and_not_by_a_later_report()
    {
        var widespread = Report(3000, Light with { Widespread = true });

        Assert.Null(rig.Plan(Report(3000, Light)).Referrals);
        Assert.NotNull(rig.Plan(widespread, Report(3100, Light)).Referrals);
        Assert.Null(rig.Plan(widespread, Level(1, day: 3001)).Referrals);
        Assert.Null(rig.Plan(widespread, Decided(3001, DispositionKind.Replaced), Report(3100, Light)).Referrals);
    }

    [Fact]
    public void A_level_that_is_raised_after_an_approval_opens_the_item_again()
    {
        Fact[] approved = [Report(3000, Light with { Level = 2 }), Accepted(3001)];

        Assert.Null(rig.Plan([.. approved, Report(3100, Light with { Level = 2 })]).Referrals);
        Assert.Contains("raised to level 3", rig.Plan([.. approved, Level(3, day: 3002)]).Referrals![0].Why);
    }

    private static LevelDetermination Level(int level, int day) =>
        new() { Tail = Tail, ReportId = "R3000", Element = Cap, Site = "A", Date = On(day), Level = level, Reason = "Assessed." };
}
