using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>The Set-up forms and the damage maps, used as a browser without JavaScript would.</summary>
public sealed partial class SetupTests(SetupTests.Newcomer newcomer) : IClassFixture<SetupTests.Newcomer>
{
    private ApiClient Admin => newcomer.Api;

    [Fact]
    public void An_empty_installation_leads_step_by_step_to_a_plan_and_takes_its_own_templates()
    {
        Assert.Equal(["Base", "Type", "Tasks", "Aircraft", "Last-done dates", "Plan"], newcomer.NextSteps);
        Assert.Equal(Day("2026-05-01"), newcomer.FirstDue);
        Assert.All(newcomer.TemplateUploads, page => Assert.Contains("Checked, with no problem", page));
        Assert.All(newcomer.TemplateUploads, page => Assert.Contains("Task extension", page));
    }

    [Fact]
    public async Task A_change_keeps_what_the_form_hides_or_rounds_and_what_others_changed_meanwhile()
    {
        var own = await RegisteredAsync(Admin);
        var form = await OpenAsync(Admin, $"/setup/element?type={own.Type.Id}&edit={SparCap}&units=in,ksi");
        Assert.Equal(("0.15748", "14.2137"), (form.Values["thicknessMm"], form.Values["stressMpa"]));
        ElementDefinition[] theirs = [own.Type.Elements[0] with { Zone = "551" }, own.Type.Elements[1] with { ThicknessMm = 7 }];
        await Admin.RegisterAsync(own.Fleet with { Types = [own.Type with { Elements = theirs, ServiceLifeYears = 45 }] });

        await form.SaveAsync(("name", "Spar cap"), ("manualLimitRatio", "12,5"));

        theirs[0] = theirs[0] with { Name = "Spar cap", ManualLimitRatio = 0.125 };
        Assert.Equal(Json(own.Type with { Elements = theirs, ServiceLifeYears = 45 }), Json(await TypeOfAsync(own)));
    }

    [Fact]
    public async Task Two_changes_to_one_field_are_put_to_the_second_person()
    {
        var own = await RegisteredAsync(Admin);
        var moved = own.Aircraft with { Moves = [new() { Date = Day("2020-01-01"), Base = own.Coast }] };
        await Admin.RegisterAsync(own.Fleet with { Aircraft = [moved] });
        var address = $"/setup/aircraft?edit={own.Tail}";
        var (first, second) = (await OpenAsync(Admin, address), await OpenAsync(Admin, address));

        await first.SaveAsync(("cyclesPerYear", "1400"), ("serial", "S1"));
        var refused = await second.SendAsync(("cyclesPerYear", "1500"));
        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("Was changed to 1400 by someone else", ProblemBeside("cyclesPerYear", refused));
        await new OpenForm(Admin, refused.Body).SaveAsync();

        var stored = (await Admin.GetAsync<FleetFile>("fleet")).Aircraft.Single(aircraft => aircraft.Tail == own.Tail);
        Assert.Equal(Json(moved with { CyclesPerYear = 1500, Serial = "S1" }), Json(stored));
    }

    [Fact]
    public async Task Adding_never_replaces_and_a_refused_form_keeps_what_was_typed()
    {
        var own = await RegisteredAsync(Admin);
        await Admin.RegisterAsync(own.Fleet with
        {
            Types = [own.Type with { Tasks = [new() { Id = "C-1", Elements = [Skin], RepeatYears = 2 }] }],
            Aircraft = [own.Aircraft with { Moves = [new() { Date = Day("2020-01-01"), Base = own.Coast }] }],
        });
        await (await OpenAsync(Admin, $"/setup/reading?tail={own.Tail}"))
            .SaveAsync(("date", "2024-01-01"), ("flightCycles", "17000"));
        var before = (await Admin.GetAsync("fleet")).Body;
        (string Address, string Field, (string Name, string Value)[] Typed)[] refusals =
        [
            ("base", "id", [("id", own.Coast.ToUpperInvariant()), ("category", "C2")]),
            ("type", "type", [("type", own.Type.Id), ("assignedLifeCycles", "9"), ("id", "new"), ("thicknessMm", "2")]),
            ($"element?type={own.Type.Id}", "id", [("id", "Spar Cap"), ("thicknessMm", "2")]),
            ($"element?type={own.Type.Id}", "stressMpa", [("id", "new"), ("thicknessMm", "2"), ("material", "V95pchT2")]),
            ($"task?type={own.Type.Id}", "id", [("id", "c-1"), ("elements", Skin), ("repeatYears", "9")]),
            ("aircraft", "tail",
            [
                ("tail", own.Tail.Replace("-", "")), ("type", own.Type.Id), ("base", own.Coast), ("inServiceDate", "2020-01-01"),
                ("cyclesPerYear", "9"),
            ]),
            ($"reading?tail={own.Tail}", "date", [("date", "2024-01-01"), ("flightCycles", "17001")]),
            ($"move?tail={own.Tail}", "date", [("date", "2020-01-01"), ("base", own.Inland)]),
            ($"retirement?tail={own.Tail}", "date", [("date", "1990-01-01")]),
            ($"last-done?tail={own.Tail}", "date-C-1", [("date-C-1", "2001-01-01")]),
        ];

        foreach (var (address, field, typed) in refusals)
        {
            var answer = await (await OpenAsync(Admin, $"/setup/{address}")).SendAsync(typed);

            Assert.True(ProblemBeside(field, answer) is not "", $"{address} shows no problem beside {field}.");
            Assert.All(typed, entry => Assert.Equal(entry.Value, new OpenForm(Admin, answer.Body).Values[entry.Name]));
        }

        Assert.Equal(before, (await Admin.GetAsync("fleet")).Body);
    }

    [Fact]
    public async Task A_retirement_is_recorded_once_and_a_second_sender_learns_that_theirs_was_not()
    {
        var tail = (await RegisteredAsync(Admin)).Tail;
        var address = $"/setup/retirement?tail={tail}";
        var (first, second) = (await OpenAsync(Admin, address), await OpenAsync(Admin, address));

        await first.SendAsync(("date", "2030-05-01"));
        var late = await second.SendAsync(("date", "2031-01-01"));

        Assert.Equal(HttpStatusCode.Conflict, late.Status);
        Assert.Contains("A retirement is on record already.", late.Body);
        Assert.Contains("2030-05-01", (await Admin.GetAsync($"retirements/{tail}")).Body);
        Assert.Contains("Its retirement is recorded.", (await Admin.GetAsync(address)).Body);
    }

    [Fact]
    public async Task A_key_is_shown_once_and_sees_only_its_own_until_it_is_revoked()
    {
        var (own, other) = (await RegisteredAsync(Admin), await RegisteredAsync(Admin));
        var issued = await (await OpenAsync(Admin, "/setup/keys"))
            .SendAsync(("name", "line-station"), ("role", "reporter"), ("tails", own.Tail.ToLowerInvariant()));
        var shop = Admin.WithKey(Secret().Match(issued.Body).Groups[1].Value);

        var page = (await shop.GetAsync("/setup")).Body;
        Assert.Equal([$"/setup/reading?tail={own.Tail}", $"/setup/structure?type={own.Type.Id}"], LinksIn(page, "/setup/"));
        Assert.DoesNotMatch($@"{other.Tail}\b", page);
        Assert.Equal(HttpStatusCode.NotFound, (await shop.GetAsync($"/setup/structure?type={other.Type.Id}")).Status);
        Assert.DoesNotContain(shop.Key!, (await Admin.GetAsync("/setup/keys")).Body);

        var id = (await Admin.GetAsync<List<AccessKey>>("keys")).Single(key => key.Name == "line-station").Id;
        var question = await Admin.PostAsync("/setup/keys/revoke", Encoded([("id", $"{id}")]));
        Assert.Equal(HttpStatusCode.OK, (await shop.GetAsync("me")).Status);
        await new OpenForm(Admin, question.Body, "/setup/keys/revoke").SaveAsync(("confirmed", "true"));
        Assert.Equal(HttpStatusCode.Unauthorized, (await shop.GetAsync("me")).Status);
    }

    [Fact]
    public async Task A_webhook_is_added_and_is_removed_only_after_a_yes()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        var form = await OpenAsync(Admin, "/setup/webhooks");
        Assert.NotEqual("", ProblemBeside("url", await form.SendAsync(("url", "nonsense"))));
        var added = await form.SendAsync(("url", $"{receiver.Address}/hook"), ("messages", nameof(GrowthLawProposed)));
        var webhook = Assert.Single(await Admin.GetAsync<List<Webhook>>("webhooks"));
        Assert.Equal([nameof(GrowthLawProposed)], webhook.Messages);
        Assert.StartsWith("whsec_", Secret().Match(added.Body).Groups[1].Value);

        var question = await Admin.PostAsync("/setup/webhooks/change", Encoded([("id", $"{webhook.Id}"), ("change", "remove")]));
        Assert.Single(await Admin.GetAsync<List<Webhook>>("webhooks"));
        await new OpenForm(Admin, question.Body, "/setup/webhooks/change").SaveAsync(("confirmed", "true"));
        Assert.Empty(await Admin.GetAsync<List<Webhook>>("webhooks"));
    }

    [Fact]
    public async Task The_maps_show_every_site_that_the_caller_may_see_and_follow_the_facts()
    {
        var (own, sister) = (new Scenario(), new Scenario());
        var skin = own.Type.Elements[1] with { Location = "STA 360-520, S-20L to S-28L" };
        await Admin.RegisterAsync(own.Fleet with
        {
            Types = [own.Type with { Elements = [own.Type.Elements[0], skin] }],
            Aircraft = [own.Aircraft, own.Aircraft with { Tail = sister.Tail }],
        });
        var placed = Pit(0.2, 1, Skin) with { Location = "STA 420 S-26L" };
        await Admin.ReportAsync(
            own.Report("2024-03-01", 17_500, placed, Pit(0.2, 1, Skin, "B"), Pit(0.1, 1)),
            sister.Report("2024-03-01", 17_500, placed with { Action = RepairAction.Replaced }, Clean()));
        async Task<string[]> MarksAsync(ApiClient api, string address)
        {
            await Admin.SettleAsync();
            return [.. Mark().Matches((await api.GetAsync(address)).Body).Select(mark => mark.Groups[1].Value).Order()];
        }

        Assert.Equal(
            [
                "skin, site A: Admissible. Station 420, stringer 26 left.",
                "skin, site B: Admissible. Station 440, stringer 24 left, approximately.",
            ],
            await MarksAsync(Admin, $"/damage-map?tail={own.Tail}"));
        Assert.Contains("Not on the map. No location is stated.", (await Admin.GetAsync($"/damage-map?tail={own.Tail}")).Body);
        Assert.Equal(
            ["skin, site A: Replaced or cleared. Station 420, stringer 26 left."],
            await MarksAsync(Admin, $"/damage-map?tail={sister.Tail}"));

        await Admin.ReportAsync(own.Report("2024-09-01", 18_100, Pit(2, 9, Skin)));
        var hotSpots = $"/hot-spots?type={own.Type.Id}";
        Assert.Contains("Station 420, stringer 26 left: 2 sites on 2 tails. Worst: Review.", await MarksAsync(Admin, hotSpots));
        Assert.Equal(
            ["Station 420, stringer 26 left: 1 site on 1 tail. Worst: Replaced or cleared."],
            await MarksAsync(await Admin.AsAsync("sisters-shop", Role.Viewer, sister.Tail), hotSpots));
    }

    private static string Json<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Options);

    private static async Task<OpenForm> OpenAsync(ApiClient api, string address) => new(api, (await api.GetAsync(address)).Body);

    private static FormUrlEncodedContent Encoded(IEnumerable<(string Name, string Value)> fields) =>
        new(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));

    private static string ProblemBeside(string field, Answer answer) => Regex.Match(
        answer.Body, $"""id="{field}"(?:(?!</div>).)*?<small class="problem">(.*?)</small>""", RegexOptions.Singleline)
        .Groups[1].Value;

    private static IEnumerable<string> LinksIn(string page, string prefix) =>
        Regex.Matches(page, $"href=\"({prefix}[^\"]*)\"").Select(link => link.Groups[1].Value);

    private async Task<TypeDefinition> TypeOfAsync(Scenario own) =>
        (await Admin.GetAsync<FleetFile>("fleet")).Types.Single(type => type.Id == own.Type.Id);

    [GeneratedRegex("""id="secret">([^<]*)<""")]
    private static partial Regex Secret();

    [GeneratedRegex("""<a class="site [^>]*><title>([^<]*)<""")]
    private static partial Regex Mark();

    /// <summary>An installation that a newcomer set up through its pages, and what they saw while it was empty.</summary>
    public sealed partial class Newcomer(Support.TestServers servers) : IAsyncLifetime
    {
        private readonly Installation installation = new(servers);

        public ApiClient Api => installation.Api;

        public List<string> NextSteps { get; } = [];

        public List<string> TemplateUploads { get; } = [];

        public DateOnly? FirstDue { get; private set; }

        public async ValueTask InitializeAsync()
        {
            installation.Clock.MoveTo(Day("2025-03-10"));
            await installation.InitializeAsync();
            var home = (await Api.GetAsync("/")).Body;
            await CheckAsync(LinksIn(home, "/setup/templates.xlsx"));
            await CheckAsync(LinksIn(home, "/setup/template.csv"));

            await FollowAsync("/", ("id", "MIA"), ("category", "C4"));
            await FollowAsync("/", ("type", "jet"), ("assignedLifeCycles", "75,000"), ("id", "skin"), ("thicknessMm", ".063 in"));
            await FollowAsync("/", ("id", "C53.1"), ("elements", "skin"), ("repeatYears", "2"));
            await FollowAsync("/", ("tail", "ZZ-ONE"), ("inServiceDate", "2015-01-01"), ("cyclesPerYear", "1500"));
            await FollowAsync("/setup", ("date-C53%2E1", "2024-05-01"));
            await NextAsync("/setup");
            FirstDue = (await Api.PlanAsync("ZZ-ONE", "skin")).NextInspection?.DueDate;
        }

        public ValueTask DisposeAsync() => installation.DisposeAsync();

        private async Task FollowAsync(string page, params (string, string)[] typed) =>
            await (await OpenAsync(Api, await NextAsync(page))).SaveAsync(typed);

        private async Task<string> NextAsync(string page)
        {
            var step = NextStep().Match((await Api.GetAsync(page)).Body);
            NextSteps.Add(step.Groups[1].Value);
            return step.Groups[2].Value;
        }

        private async Task CheckAsync(IEnumerable<string> downloads)
        {
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Api.Address };
            http.DefaultRequestHeaders.Authorization = new("Bearer", Api.Key);
            using var upload = new MultipartFormDataContent();
            foreach (var address in downloads)
            {
                using var file = await http.GetAsync(new Uri(Api.Address, address));
                var name = file.Content.Headers.ContentDisposition!.FileName!;
                upload.Add(new ByteArrayContent(await file.Content.ReadAsByteArrayAsync()), "file", name);
            }

            TemplateUploads.Add((await Api.PostAsync("/upload?dryRun=true", upload)).Body);
        }

        [GeneratedRegex("""aria-current="step".*?<b>(.*?)</b>.*?href="(.*?)">""", RegexOptions.Singleline)]
        private static partial Regex NextStep();
    }

    /// <summary>The last form on a page, with the values that a browser would send.</summary>
    private sealed partial class OpenForm
    {
        private readonly ApiClient api;
        private readonly string action;

        public OpenForm(ApiClient api, string page, string? address = null)
        {
            var form = page[page.LastIndexOf("<form ", StringComparison.Ordinal)..];
            (this.api, action) = (api, address ?? Attribute(form, "action"));
            foreach (var control in Control().Matches(form).Select(match => match.Value))
            {
                if (!control.Contains("type=\"checkbox\"") || control.Contains(" checked"))
                {
                    var chosen = control.StartsWith("<select", StringComparison.Ordinal)
                        ? Chosen().Match(control).Value
                        : control;
                    Values[Attribute(control, "name")] = Attribute(chosen, "value");
                }
            }
        }

        public Dictionary<string, string> Values { get; } = [];

        public Task<Answer> SendAsync(params (string Name, string Value)[] typed) => api.PostAsync(
            action, Encoded(typed.UnionBy(Values.Select(field => (Name: field.Key, field.Value)), field => field.Name)));

        public async Task SaveAsync(params (string Name, string Value)[] typed)
        {
            var answer = await SendAsync(typed);
            Assert.True(answer.Status == HttpStatusCode.Redirect, answer.Body);
        }

        private static string Attribute(string markup, string name) =>
            WebUtility.HtmlDecode(Regex.Match(markup, $"\\s{name}=\"([^\"]*)\"").Groups[1].Value);

        [GeneratedRegex("<input [^>]*>|<select .*?</select>", RegexOptions.Singleline)]
        private static partial Regex Control();

        [GeneratedRegex("<option [^>]* selected>")]
        private static partial Regex Chosen();
    }
}
