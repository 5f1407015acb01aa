using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Morning))]
public class InboxTests(Morning morning)
{
    private ApiClient Admin => morning.Admin;

    [Fact]
    public async Task Each_count_is_that_of_the_other_pages_for_the_fleet_and_for_a_limited_key()
    {
        var limited = await Admin.AsAsync("two-tails", Role.Viewer, morning.Damaged.Tail, morning.Neglected[0].Tail);
        foreach (var api in new[] { Admin, limited })
        {
            var counts = (await api.GetAsync<Inbox>("views/inbox")).Groups
                .ToDictionary(group => group.Kind, group => group.Count);
            var fleet = await api.GetAsync<FleetOverview>("views/fleet");
            var due = (await api.GetAsync<DueList>("due")).Items;
            var queue = (await api.GetAsync<ReviewQueue>("reviews")).Open;
            int Queued(params ReviewKind[] kinds) => queue.Count(item => kinds.Contains(item.Kind));
            int[] urgent = [counts[InboxKind.Ground], counts[InboxKind.Review], counts[InboxKind.Overdue]];

            Assert.Equal(fleet.Counts.Take(3).Select(count => count.Elements), urgent);
            Assert.Equal(
                new[] { Urgency.Ground, Urgency.Review, Urgency.Overdue }.Select(each => due.Count(item => item.Urgency == each)),
                urgent);
            Assert.Equal((Queued(ReviewKind.Ground), Queued(ReviewKind.Review)), (urgent[0], urgent[1]));
            Assert.Equal(Queued(ReviewKind.Change), counts[InboxKind.Change]);
            Assert.Equal(Queued(ReviewKind.HeldFact), counts[InboxKind.Held]);
            Assert.Equal(Queued(ReviewKind.Repair, ReviewKind.Finding), counts[InboxKind.Repair]);
            Assert.Equal(fleet.Clocks.Count, counts[InboxKind.Clock]);
            Assert.Equal((await api.GetAsync<List<ReportingClock>>("clocks")).Count, counts[InboxKind.Clock]);
            Assert.Equal(
                (await api.GetAsync<List<FleetAlert>>("alerts")).Count(alert => alert.Acknowledgement is null),
                counts[InboxKind.Alert]);
            Assert.Equal(
                api == Admin ? [] : [InboxKind.Held, InboxKind.Repair], counts.Keys.Where(kind => counts[kind] == 0));
        }

        Assert.DoesNotMatch($@"{morning.Worn.Tail}\b", (await limited.GetAsync("/inbox")).Body);
    }

    [Theory]
    [InlineData(Role.Viewer, "")]
    [InlineData(Role.Reporter, "Report")]
    [InlineData(Role.Planner, "Plan")]
    [InlineData(Role.Engineer, "Resolve,Report,Plan,Record it,Decide,Acknowledge")]
    public async Task A_role_is_offered_just_the_actions_that_it_may_take(Role role, string names)
    {
        var api = await Admin.AsAsync($"{role}", role);

        var items = (await api.GetAsync<Inbox>("views/inbox")).Groups.Select(group => group.Items[0]).ToList();

        var actions = items.SelectMany(item => item.Actions).ToList();
        Assert.Equal(names, string.Join(',', actions.Select(action => action.Name).Distinct()));
        var page = (await api.GetAsync("/inbox")).Body;
        Assert.DoesNotContain("<i data-injected", page);
        foreach (var link in actions.Select(action => action.Link))
        {
            Assert.Contains($"href=\"{link}\"", WebUtility.HtmlDecode(page));
            Assert.Equal((link, HttpStatusCode.OK), (link, (await api.GetAsync(link)).Status));
        }
    }

    [Fact]
    public async Task A_long_group_is_cut_and_leads_to_the_whole_list_in_the_order_of_the_due_list()
    {
        var due = (await Admin.GetAsync<DueList>("due?urgency=overdue")).Items.Select(item => item.Tail).ToList();
        async Task<IEnumerable<string?>> TailsAsync(string query) => (await Admin.GetAsync<Inbox>($"views/inbox{query}")).Groups
            .Single(group => group.Kind == InboxKind.Overdue).Items.Select(item => item.Tail);

        Assert.Equal(due[..5], await TailsAsync(""));
        Assert.Equal(due, await TailsAsync("?group=overdue"));
        Assert.Empty(await TailsAsync("?group=overdue&page=2"));
        Assert.Contains($"href=\"/inbox?group=overdue\">See all {due.Count}<", (await Admin.GetAsync("/inbox")).Body);
        (await Admin.GetAsync("views/inbox?group=late")).IsRefusal(HttpStatusCode.UnprocessableEntity, "group");
    }

    [Fact]
    public async Task An_acknowledged_alert_leaves_the_inbox_and_keeps_its_reason_from_a_limited_key()
    {
        var alert = (await Admin.GetAsync<List<FleetAlert>>("alerts")).Single(each => each.Findings[0].Element == Skin);
        var (path, reason) = ($"alerts/{alert.Id}/acknowledgement", $"{morning.Worn.Tail} is inspected next week.");
        var before = await Admin.GetAsync<Freshness>("views/freshness");
        Task<Answer> PostAsync(string text) =>
            Admin.PostAsync(Links.Alert, new FormUrlEncodedContent([new("id", alert.Id), new("reason", text)]));
        Assert.Contains(alert.Id, (await Admin.GetAsync("/inbox")).Body);

        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await PostAsync(" ")).Status);
        Assert.Equal(HttpStatusCode.Found, (await PostAsync(reason)).Status);

        Assert.DoesNotContain(alert.Id, (await Admin.GetAsync("/inbox")).Body);
        Assert.NotEqual(before, await Admin.GetAsync<Freshness>("views/freshness"));
        Assert.Equal(reason, (await Admin.PostAsync(path, new { reason })).As<FleetAlert>().Acknowledgement!.Reason);
        Assert.Equal(HttpStatusCode.Conflict, (await Admin.PostAsync(path, new { reason = "Another." })).Status);
        (await Admin.PostAsync("alerts/none/acknowledgement", new { reason })).IsRefusal(HttpStatusCode.NotFound, "id");
        var shop = await Admin.AsAsync("one-tail", Role.Engineer, morning.Neglected[0].Tail);
        var seen = (await shop.GetAsync<List<FleetAlert>>("alerts")).Single(each => each.Id == alert.Id);
        Assert.True(seen.Acknowledgement is { Reason: null });
    }
}
