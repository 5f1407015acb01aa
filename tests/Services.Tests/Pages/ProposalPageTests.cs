using FleetCorrosion.Planner;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests;

// Approved laws would move the dates that other pages' tests expect, so this one has a desk of its own.
public class ProposalPageTests(Desk desk) : IClassFixture<Desk>
{
    [Fact]
    public async Task A_failed_back_test_must_be_overridden_to_approve_and_the_decision_says_so()
    {
        var fleet = new GrowingFleet(0.14, Tails: 12) { LateFactor = 4 };
        await desk.Admin.RegisterAsync(fleet.File);
        await desk.Admin.ReportAsync([.. fleet.Reports()]);
        await desk.Installation.Services.GetRequiredService<CalibrationJob>().RunAsync(requested: true, default);
        await using var visit = await desk.SignInAsync(desk.Admin, "/growth/proposal?number=1");

        await visit.SeeAsync(GrowingFleet.Alloy, "[aria-label=Onset]");
        await visit.FillAsync(("Reason", "The laws in force are worse."));
        await visit.PressAsync("Approve");
        await visit.SeeAsync("failed its back-test", "[role=alert]");
        await visit.Page.GetByLabel("Override the back-test").CheckAsync();
        await visit.PressAsync("Approve");

        await visit.SeeAsync("Approved, overriding the back-test", "[aria-label=Decisions]");
    }
}
