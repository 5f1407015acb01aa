using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Morning))]
public class SearchTests(Morning morning)
{
    private ApiClient Admin => morning.Admin;

    [Fact]
    public async Task One_exact_hit_goes_straight_there_and_several_are_listed()
    {
        var (tail, report) = (morning.Worn.Tail, $"{morning.Worn.Tail}-2025-03-01");
        var limited = await Admin.AsAsync("searcher", Role.Viewer, tail);

        Assert.Equal($"/aircraft?tail={tail}", await LeadsToAsync(Admin, tail.Replace('-', ' ').ToLowerInvariant()));
        Assert.Equal($"/element?tail={tail}&element=skin", await LeadsToAsync(Admin, $"{tail} SKIN"));
        Assert.Equal($"/record?type=inspection&id={report}", await LeadsToAsync(Admin, report.ToLowerInvariant()));
        Assert.Null(await LeadsToAsync(Admin, Skin));
        Assert.Equal($"/element?tail={tail}&element=skin", await LeadsToAsync(limited, Skin));
        Assert.Equal(SparCap, Assert.Single((await FindAsync(Admin, "ж</i>")).Elements).Element);
        Assert.DoesNotContain("<i data-injected", (await Admin.GetAsync("/search?q=<i data-injected>")).Body);
        Assert.True(await FindAsync(limited, morning.Damaged.Tail + "-") is { Tails: [], Elements: [], Reports: [] });
    }

    [Fact]
    public async Task A_work_order_is_found_by_its_start_as_plain_text_and_follows_corrections_and_a_rebuild()
    {
        var own = morning.Worn;
        InspectionReport Order(int year, string order) =>
            own.Report($"{year}-03-01", 1250 * (year - 2010), Clean(Skin)) with { WorkOrder = order };
        async Task<IEnumerable<int>> YearsAsync(string words, ApiClient? api = null) =>
            (await FindAsync(api ?? Admin, words)).Reports.Select(hit => hit.Date.Year);
        await Admin.ReportAsync(
            Order(2012, "WO-77"), Order(2013, "WO-77"), Order(2014, "WO-771"), Order(2015, @"WO_7%\'"),
            Order(2016, "Long" + Convert.ToHexString(System.Security.Cryptography.RandomNumberGenerator.GetBytes(4000))));

        Assert.Equal([2013, 2012, 2014], await YearsAsync("wo-77"));
        Assert.Null(await LeadsToAsync(Admin, "WO-77"));
        Assert.Equal($"/record?type=inspection&id={own.Tail}-2015-03-01", await LeadsToAsync(Admin, @"WO_7%\'"));
        Assert.Equal([2015], await YearsAsync("WO_"));
        Assert.Equal([2016], await YearsAsync("long"));
        foreach (var words in new[] { "%", "_", "WO%", "\0", "", "\U0010FFFF" })
        {
            Assert.True(await FindAsync(Admin, words) is { Tails: [], Elements: [], Reports: [] }, words);
        }

        Assert.Empty(await YearsAsync("WO", await Admin.AsAsync("other-shop", Role.Viewer, morning.Damaged.Tail)));
        (await Admin.GetAsync($"views/search?q={new string('x', 201)}")).IsRefusal(HttpStatusCode.UnprocessableEntity, "q");

        await Admin.CorrectAsync(Order(2013, "WO-88"));
        await Admin.WithdrawAsync($"inspections/{own.Tail}-2014-03-01");
        await Admin.SettleAsync();
        (await Admin.PostAsync("archive/rebuild", null)).As<ArchiveReceipt>();
        Assert.Equal(
            [("WO-771", true), ("WO-88", false), ("WO-77", false)],
            (await FindAsync(Admin, "WO-")).Reports.Select(hit => (hit.WorkOrder!, hit.IsWithdrawn)));
    }

    private static Task<SearchResults> FindAsync(ApiClient api, string words) =>
        api.GetAsync<SearchResults>($"views/search?q={Uri.EscapeDataString(words)}");

    private static async Task<string?> LeadsToAsync(ApiClient api, string words)
    {
        var answer = await api.GetAsync($"/search?q={Uri.EscapeDataString(words)}");
        Assert.Equal(answer.Location is null ? HttpStatusCode.OK : HttpStatusCode.Found, answer.Status);
        return answer.Location;
    }
}
