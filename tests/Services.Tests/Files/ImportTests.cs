using System.Net;
using System.Net.Http.Headers;
using System.Text;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests.Files;

/// <summary><c>import</c>, the upload route and <c>climate --register</c>, against the running services.</summary>
public sealed class ImportTests(Installation installation) : IClassFixture<Installation>, IDisposable
{
    private const string Header = "reportId,tail,element,date,flightCycles,kind,site,Depth,Width (mm)\n";

    private readonly TemporaryFolder folder = new();

    private ApiClient Api => installation.Api;

    private string[] Server => ["--url", $"{Api.Address}", "--key", Installation.AdminKey];

    [Fact]
    public async Task The_templates_import_as_one_and_again_add_nothing()
    {
        await CommandRun.OfAsync("init", folder.Root);

        var trial = await ImportAsync(folder.Root, "--dry-run");
        Assert.DoesNotContain((await Api.GetAsync<FleetFile>("fleet")).Aircraft, aircraft => aircraft.Tail == "ZZ-OWN");
        var (first, second) = (await ImportAsync(folder.Root), await ImportAsync(folder.Root));

        Assert.Equal((ImportOutcome.Checked, 16), (trial.Outcome, trial.Receipt!.Stored));
        Assert.Equal((ImportOutcome.Stored, 16, 3), (first.Outcome, first.Receipt!.Stored, first.Fleet!.AircraftStored));
        Assert.Equal((0, 16, 0), (second.Receipt!.Stored, second.Receipt.Duplicates, second.Fleet!.AircraftStored));
        Assert.Equal(
            (await CommandRun.OfAsync("plan", folder.Root, "--json")).Json<Plan>().Elements.Select(Outcome).Order(),
            (await Api.PlanAsync()).Elements.Where(entry => entry.Tail is "ZZ-NEW" or "ZZ-OWN" or "ZZ-USED")
                .Select(Outcome).Order());
    }

    [Fact]
    public async Task The_receipt_names_the_legs_that_were_replaced_and_its_advice_keeps_all_four()
    {
        var tail = (await Scenario.RegisteredAsync(Api)).Tail;
        string Copy(string name) => folder.Write(name, File.ReadAllText(FaultFileTests.Fault(name)).Replace("ZZ-A", tail));
        var (morning, evening) = (Copy("legs-morning.csv"), Copy("legs-evening.csv"));
        var named = folder.Write("named.csv", $"tail,date,Trip,origin\n{tail},2026-12-10,E1,AAA\n{tail},2026-12-10,E2,BBB\n");

        var first = await ImportAsync(morning);
        var (trial, second) = (await ImportAsync(evening, "--dry-run"), await ImportAsync(evening));
        var kept = await ImportAsync(named, "--columns", "Trip=leg");

        Assert.Null(first.Receipt!.Replaced);
        Assert.Equal(["AAA BBB", "BBB AAA"], second.Receipt!.Replaced!.Select(leg => leg.FactId[^7..]));
        Assert.Equal(second.Receipt.Replaced, trial.Receipt!.Replaced);
        Assert.Matches("^Would be replaced.*AAA BBB.*keep both.*'leg'", Assert.Single(trial.Notes));
        Assert.Equal((2, null), (kept.Receipt!.Stored, kept.Receipt.Replaced));
        Assert.Equal(2, (await ImportAsync(morning)).Receipt!.Replaced!.Count);
    }

    [Fact]
    public async Task It_names_the_definitions_that_were_replaced_too()
    {
        string[] Files(int value) =>
        [
            folder.Write("b.csv", $"id,severity\nswap,{value}\n"),
            folder.Write("t.csv", "id,assignedLifeCycles\nswap,50000\n"),
            folder.Write("e.csv", $"type,id,thicknessMm\nswap,rib,{value}\nswap,web,3\n"),
            folder.Write("a.csv", $"tail,type,inServiceDate,base,cyclesPerYear\nZZ-SWAP,swap,2020-01-01,swap,{value}00\n"),
        ];

        Assert.Null((await ImportAsync(Files(2))).Fleet!.Replaced);
        Assert.Equal(["base 'swap'", "element 'swap/rib'", "aircraft 'ZZ-SWAP'"], (await ImportAsync(Files(3))).Fleet!.Replaced);
        Assert.Contains("psi", (await ImportAsync(folder.Write("s.csv", "type,id,thicknessMm,stressMpa\nswap,rib,3,9000\n")))
            .Problems.Single().Message);
    }

    [Fact]
    public async Task One_bad_row_stores_nothing_unless_asked_otherwise()
    {
        var tail = (await Scenario.RegisteredAsync(Api)).Tail;
        var file = folder.Write("Карта осмотра.csv", Header
            + $"{tail}-1,{tail},spar-cap,2020-03-01,12500,pit,A,20%,5\n{tail}-2,{tail},skin,2020-03-01,12500,pit,A,-1 mm,5\n"
            + $"{tail}-3,{tail},skin,2021-03-01,many,none,,,\n");

        var refused = await CommandRun.OfAsync(["import", file, .. Server]);
        Assert.Equal(Verdict.Clean, (await Api.PlanAsync(tail, "spar-cap")).Verdict);
        var partial = await ImportAsync(file, "--partial");

        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("Карта осмотра.csv, row 3, Depth: must be a positive", refused.Error);
        Assert.Contains("row 4, flightCycles:", refused.Error);
        Assert.Contains("Nothing was stored: 2 problems.", refused.Output);
        Assert.Equal((1, 2), (partial.Receipt!.Stored, partial.Problems.Count));
        Assert.Equal(0.8, Assert.Single((await Api.PlanAsync(tail, "spar-cap")).Sites).DepthMm);
    }

    [Fact]
    public async Task A_refused_fact_keeps_the_definitions_beside_it_out_too()
    {
        var scenario = await Scenario.RegisteredAsync(Api);
        folder.Write("elements.csv", $"type,id,thicknessMm\n{scenario.Type.Id},rib,3\n");
        folder.Write("readings.csv", "tail,date,cycles\nZZ-NOBODY,2020-01-01,5\n");

        Assert.Equal(ImportOutcome.Refused, (await ImportAsync(folder.Root)).Outcome);
        Assert.Equal(2, (await Api.PlanAsync(scenario.Tail)).Elements.Count);
        Assert.Equal(ImportOutcome.Stored, (await ImportAsync(folder.Root, "--unknown-tails", "skip")).Outcome);
        Assert.Equal(3, (await Api.PlanAsync(scenario.Tail)).Elements.Count);
    }

    [Fact]
    public async Task A_leg_sent_again_updates_the_first()
    {
        var tail = (await Scenario.RegisteredAsync(Api)).Tail;

        await ImportAsync(folder.Write("a.csv", $"tail,date,flight,flightHours\n{tail},2020-03-01,7,1.0\n"));
        await ImportAsync(folder.Write("b.csv", $"Reg;Date;Flight;Air time\n{tail};01.03.2020;7;1:30\n"));

        Assert.Equal(1.5, ((FlightLeg)(await Api.GetAsync<FactState>($"legs/{tail}@2020-03-01@7")).Fact).FlightHours);
    }

    [Fact]
    public async Task An_upload_takes_the_same_settings_and_an_open_question_stops_even_a_partial_one()
    {
        var tail = (await Scenario.RegisteredAsync(Api)).Tail;
        var table = Header
            + $"{tail}-1,{tail},spar-cap,2020-03-01,12500,pit,A,.025,5\n{tail}-2,{tail},skin,2020-03-01,12500,none,,,\n";
        Task<Answer> UploadAsync(string route, string text) => Api.PostAsync(
            route, new ByteArrayContent(Encoding.Unicode.GetBytes(text))
            {
                Headers = { ContentType = new MediaTypeHeaderValue("text/csv") },
            });

        var trial = (await UploadAsync("imports?dryRun=true&name=log.csv", table)).As<ImportReport>();
        var stopped = await UploadAsync("imports?partial=true", table);
        var misspelt = await UploadAsync("imports?dryRn=true&lengthUnit=in", table);
        var stored = (await UploadAsync("imports?lengthUnit=in", table)).As<ImportReport>();
        var repeated = (await UploadAsync("inspections?length-unit=in", table)).As<Receipt>();
        var changed = await UploadAsync("imports?lengthUnit=mm", table);

        Assert.StartsWith("log.csv, row 2, Depth: The unit is not stated", $"{Assert.Single(trial.Problems)}");
        Assert.Equal((HttpStatusCode.UnprocessableEntity, "Depth"), (stopped.Status, Assert.Single(stopped.Fields)));
        Assert.Equal(["dryRn"], misspelt.Fields);
        Assert.Equal((2, 2), (stored.Receipt!.Stored, repeated.Duplicates));
        Assert.Equal(HttpStatusCode.Conflict, changed.Status);
    }

    [Fact]
    public async Task A_mapping_file_travels_with_the_import()
    {
        var tail = (await Scenario.RegisteredAsync(Api)).Tail;
        var file = folder.Write("zaehler.csv", $"Kennzeichen;Datum;Landungen\n{tail};01.03.2020;12.500\n");
        var mapping = folder.Write(
            "map.json", """{"columns": {"Kennzeichen": "tail", "Datum": "date", "Landungen": "flightCycles"}}""");

        var report = await ImportAsync(file, "--mapping", mapping, "--dry-run");

        Assert.Equal(12500, Assert.IsType<CounterReading>(Assert.Single(report.Preview)).FlightCycles);
    }

    [Fact]
    public async Task A_wrong_key_or_a_broken_form_is_explained()
    {
        var file = folder.Write("a.csv", Header);
        var cut = new StringContent("--x\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\ntail,da");
        cut.Headers.ContentType = MediaTypeHeaderValue.Parse("multipart/form-data; boundary=x");

        var failure = await Assert.ThrowsAsync<IOException>(
            () => CommandRun.OfAsync("import", file, "--url", $"{Api.Address}", "--key", "wrong"));

        Assert.Contains("401", failure.Message);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await Api.PostAsync("imports", cut)).Status);
    }

    [Fact]
    public async Task A_shop_can_upload_only_findings_and_only_of_its_own_tails()
    {
        var (own, other) = ((await Scenario.RegisteredAsync(Api)).Tail, (await Scenario.RegisteredAsync(Api)).Tail);
        var secret = KeyStore.NewSecret();
        await installation.Services.GetRequiredService<KeyStore>()
            .AddAsync(secret, new("shop", Role.Reporter, [own]), "test", default);
        async Task<HttpStatusCode> UploadAsync(string text) =>
            (await Api.WithKey(secret).PostAsync("imports", new StringContent(text))).Status;

        Assert.Equal(HttpStatusCode.OK, await UploadAsync($"{Header}{own}-1,{own},skin,2020-03-01,12500,none,,,\n"));
        Assert.Equal(HttpStatusCode.Forbidden, await UploadAsync($"{Header}{other}-1,{other},skin,2020-03-01,12500,none,,,\n"));
        Assert.Equal(HttpStatusCode.Forbidden, await UploadAsync("id,severity\nshop-base,0.5\n"));
    }

    [Fact]
    public async Task A_file_can_be_looked_at_with_no_server_and_no_fleet()
    {
        var file = folder.Write("a.csv", Header + "R1,N1ZZ,skin,2020-03-01,100,pit,A,.027\",-5\n");

        var run = await CommandRun.OfAsync("import", file, "--dry-run");

        Assert.Matches(@"R1 +N1ZZ +2020-03-01 +100 +pit +0\.6858", run.Output);
        Assert.Contains("row 2, Width (mm): must be a positive", run.Error);
    }

    [Fact]
    public async Task Climate_registers_a_base_from_a_whole_year_and_never_defaults_the_deposition()
    {
        var months = Enumerable.Range(1, 12).Select(month => $"{month},{(month % 2 == 0 ? 41 : 59)},75\n").ToList();
        var year = folder.Write("year.csv", "month,Temp (°F),RH\n" + string.Concat(months));
        var winter = folder.Write("winter.csv", "month,Temp (°F),RH\n" + months[0]);

        var run = await CommandRun.OfAsync(["climate", year, "--so2", "10", "--chloride", "10", "--json"]);
        await CommandRun.OfAsync(
            ["climate", year, "--so2", "urban", "--chloride", "Near coast", "--register", "harbour", .. Server]);

        Assert.Equal(1, run.Json<BaseClimate>().Severity, 1e-9);
        Assert.Equal(
            new BaseDefinition
            {
                Id = "harbour",
                TemperatureC = 10,
                RelativeHumidityPct = 75,
                So2MgM2Day = 24,
                ChlorideMgM2Day = 60,
            },
            (await Api.GetAsync<FleetFile>("fleet")).Bases.Single(place => place.Id == "harbour"));
        Assert.Equal("--chloride", Assert.Single(await CommandRun.RefusalAsync("climate", year, "--so2", "1")).Field);
        Assert.Contains(
            "--part-year",
            (await CommandRun.RefusalAsync(
                ["climate", winter, "--so2", "1", "--chloride", "1", "--register", "cold", .. Server]))[0].Message);
    }

    public void Dispose() => folder.Dispose();

    private static string Outcome(ElementPlan plan) =>
        $"{plan.Element} {plan.Verdict} {plan.Status} {plan.NextInspection} {plan.SafeUntil}";

    private async Task<ImportReport> ImportAsync(params string[] arguments) =>
        (await CommandRun.OfAsync(["import", .. arguments, "--json", .. Server])).Json<ImportReport>();

    private sealed record BaseClimate(double Severity);
}
