using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>The data behind the pages agrees with the plan and the due list.</summary>
[Collection(nameof(Desk))]
public class ViewTests(Desk desk)
{
    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task On_the_sample_fleet_each_count_is_the_length_of_its_list_and_every_element_is_explained()
    {
        var sample = await desk.LoadSampleAsync();
        var api = await Admin.AsAsync("sample", Role.Viewer, [.. sample.Fleet.Aircraft.Select(aircraft => aircraft.Tail)]);
        var fleet = await api.GetAsync<FleetOverview>("views/fleet");
        string[] filters =
            ["ground", "review", "overdue", .. new[] { 30, 90, 365 }.Select(days => $"dueSoon,later&daysAhead={days}")];

        Assert.Equal(sample.Fleet.Aircraft.Count, fleet.Tails.Count);
        foreach (var (count, filter) in fleet.Counts.Zip(filters))
        {
            var items = (await api.GetAsync<DueList>($"due?urgency={filter}")).Items;
            Assert.NotEmpty(items);
            Assert.Equal((items.Count, items.DistinctBy(item => item.Tail).Count()), (count.Elements, count.Tails));
        }

        var plan = (await api.PlanAsync()).Elements;
        Assert.Equal(plan.Count(entry => entry.Sites.Count > 0), fleet.Bases.Sum(share => share.Damaged));
        foreach (var entry in plan.DistinctBy(
            entry => (entry.Verdict, entry.Status, entry.NextInspection?.Driver, entry.LimitCycles is null)))
        {
            var page = await api.GetAsync($"/element?tail={entry.Tail}&element={entry.Element}");
            Assert.Contains(entry.Explanation, WebUtility.HtmlDecode(page.Body));
            Assert.DoesNotMatch("NaN|Infinity", page.Body + (await api.GetAsync($"/aircraft?tail={entry.Tail}")).Body);
        }
    }

    [Fact]
    public async Task The_curves_cross_their_limits_where_the_plan_says()
    {
        var own = await RegisteredAsync(Admin);
        await Admin.ReportAsync(own.Report("2018-03-01", 10_000, Clean()), own.Report("2025-03-01", 18_750, Pit(1.2, 10)));
        var plan = await Admin.PlanAsync(own.Tail, SparCap);

        var view = await Admin.GetAsync<ElementOverview>($"views/aircraft/{own.Tail}/elements/{SparCap}");

        Assert.Equal((Verdict.Admissible, DueDriver.SiteGrowth), (plan.Verdict, plan.NextInspection!.Driver));
        var site = view.Growth[0];
        Assert.Contains(site.Forecast, size => size.Date > plan.NextInspection.DueDate);
        Assert.All(site.Forecast, size =>
        {
            Assert.Equal(size.Date <= plan.NextInspection.DueDate, size.Measure <= site.AdmissibleMeasure);
            Assert.Equal(size.Date <= plan.NextInspection.DueDate, size.DepthMm <= site.AdmissibleDepthMm);
        });
        Assert.All(view.Risk!.Curve, point => Assert.Equal(point.FlightCycles <= plan.LimitCycles, point.Both <= 0.01));
    }

    [Fact]
    public async Task A_preview_is_what_saving_gives_and_its_largest_blend_out_is_the_last_admissible_one()
    {
        var own = await RegisteredAsync(Admin);
        await Admin.ReportAsync(own.Report("2018-03-01", 10_000, Clean()));
        InspectionReport Blended(double depthMm) => own.Report(
            "2025-03-01", 18_750, Pit(0.5, 3) with { Action = RepairAction.Blended, BlendDepthMm = depthMm, BlendWidthMm = 25 });

        var largest = Assert.Single(
            Assert.Single((await PreviewAsync(Blended(0.6))).Elements[0].BlendOuts).Largest, blend => blend.WidthToDepth is null);
        var atLargest = (await PreviewAsync(Blended(largest.DepthMm))).Elements[0].After!;
        await Admin.ReportAsync(Blended(largest.DepthMm));

        // f = π/4 × depth × 25 / 4², which may reach [f].
        var limitMm = atLargest.Sites[0].AdmissibleMeasure!.Value * 16 / (Math.PI / 4 * 25);
        Assert.InRange(largest.DepthMm, limitMm - 0.02, limitMm);
        var stored = await Admin.PlanAsync(own.Tail, SparCap);
        Assert.Equal((Verdict.Admissible, ElementStatus.Inspect), (stored.Verdict, stored.Status));
        Assert.Equal((atLargest.Explanation, largest.NextInspection), (stored.Explanation, stored.NextInspection));
    }

    [Fact]
    public async Task A_preview_warns_of_a_hold_and_offers_no_blend_out_for_a_crack()
    {
        var own = await RegisteredAsync(Admin);

        var held = await PreviewAsync(own.Report("2052-03-01", 18_750, Clean()));
        var crack = await PreviewAsync(own.Report("2025-03-01", 18_750, Pit(0.3, 2) with { Kind = FindingKind.Crack }));

        Assert.Single(held.Held);
        Assert.Equal(held.Elements[0].Before!.NextInspection, held.Elements[0].After!.NextInspection);
        Assert.Empty(Assert.Single(crack.Elements[0].BlendOuts).Largest);
        Assert.DoesNotContain(await Admin.HistoryAsync(own.Tail), entry => entry.Type == "inspectionReported");
    }

    [Fact]
    public async Task The_disposition_form_states_a_crater_and_says_what_a_site_keeps()
    {
        var own = await RegisteredAsync(Admin);
        await Admin.ReportAsync(own.Report("2025-03-01", 18_750, Pit(3, 4)));

        var form = await Admin.GetAsync($"{Links.Disposition}?tail={own.Tail}&element={SparCap}");
        var saved = await PostFormAsync(
            Links.Disposition,
            $"tail={own.Tail}&element={SparCap}&kind=remeasured&date=2025-03-02&flightCycles=18750&dispositionId={own.Tail}-D"
                + "&site=A&found=pit&depthMm=0.3&widthMm=2&action=blended&blendDepthMm=0.4&blendWidthMm=9&reason=Gauged");

        Assert.Contains("name=\"blendDepthMm\"", form.Body);
        Assert.Contains("keeps that position", form.Body);
        Assert.Equal(HttpStatusCode.Redirect, saved.Status);
        var found = ((Disposition)(await Admin.GetAsync<FactState>($"dispositions/{own.Tail}-D")).Fact).Findings![0];
        Assert.Equal((RepairAction.Blended, 0.4, 9), (found.Action, found.BlendDepthMm, found.BlendWidthMm));
    }

    [Fact]
    public async Task A_cancelled_check_that_is_entered_again_is_back_on()
    {
        var own = await RegisteredAsync(Admin);
        var (check, id) = ($"tail={own.Tail}&date=2026-03-01&labourHours=8&access=internal", $"checks/{own.Tail}@2026-03-01");
        await PostFormAsync(Links.Packages, check);
        await Admin.WithdrawAsync(id);

        await PostFormAsync(Links.Packages, check);

        Assert.False((await Admin.GetAsync<FactState>(id)).Withdrawn);
    }

    private Task<Answer> PostFormAsync(string path, string fields) =>
        Admin.PostAsync(path, new StringContent(fields, null, "application/x-www-form-urlencoded"));

    private async Task<ReportPreview> PreviewAsync(InspectionReport report) =>
        (await Admin.PostAsync("views/preview", report)).As<ReportPreview>();
}
