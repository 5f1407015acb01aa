using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsvHelper;
using FleetCorrosion.Services.Tests;
using FleetCorrosion.Support;
using Ical.Net.CalendarComponents;
using UglyToad.PdfPig;
using Calendar = Ical.Net.Calendar;

namespace FleetCorrosion.Sequences;

/// <summary>Reads every view of a server and the offline lists, and sets each beside <c>/due</c>.</summary>
internal sealed partial class ServedViews
{
    private const string NotListed = "not listed";

    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Patience.Limit };

    public required ApiClient Api { get; init; }

    public required DateOnly Today { get; init; }

    public required ReviewQueue Reviews { get; init; }

    public required List<IDictionary<string, object>> Sheet { get; init; }

    public required List<CalendarEvent> Events { get; init; }

    public required JsonNode Fleet { get; init; }

    public required WorkPackageList Work { get; init; }

    public required WhatIfResult WhatIf { get; init; }

    public required List<string[]> OfflineTable { get; init; }

    public required DueList? OfflineList { get; init; }

    public static async Task<ServedViews> ReadAsync(
        ApiClient api, IReadOnlyList<Ledger> ledgers, DateOnly today, ReviewQueue reviews)
    {
        using var folder = new TemporaryFolder();
        var fleet = (await api.GetAsync("fleet")).Body;
        var facts = ledgers.Where(ledger => ledger.FitsInFiles).SelectMany(ledger => ledger.Standing, (_, each) => each.Stored);
        string[] plan =
        [
            "plan", "--today", $"{today:O}", folder.Write("fleet.json", fleet),
            folder.Write("facts.json", JsonSerializer.Serialize(facts, ContractJson.Compact)),
        ];
        var table = ChildProcess.RunAsync(ServedSubject.Command(plan));
        var list = ChildProcess.Start(ServedSubject.Command([.. plan, "--due", "--json"]));
        var hasList = await list.WaitForExitAsync() == 0;
        Assert.True(hasList || ServedSubject.OtherBuild is not null, list.Output);

        using var csv = new CsvReader(new StringReader((await api.GetAsync("due.csv")).Body), CultureInfo.InvariantCulture);
        return new()
        {
            Api = api,
            Today = today,
            Reviews = reviews,
            Sheet = [.. csv.GetRecords<dynamic>().Cast<IDictionary<string, object>>()],
            Events = [.. Calendar.Load((await api.GetAsync("due.ics")).Body)!.Events],
            Fleet = (await api.GetAsync("views/fleet")).Json,
            Work = await api.GetAsync<WorkPackageList>("work-packages"),
            WhatIf = (await api.PostAsync("what-if", new { cyclesPerYear = 1500 })).As<WhatIfResult>(),
            OfflineTable = [.. (await table).Split('\n').Select(line => ColumnGap().Split(line))],
            OfflineList = hasList ? JsonSerializer.Deserialize<DueList>(list.StandardOutput, ContractJson.Options) : null,
        };
    }

    public async Task<List<Statement>> OfTailAsync(Ledger ledger, Observation now)
    {
        var tail = ledger.Aircraft.Tail;
        var tailView = (await Api.GetAsync($"views/aircraft/{tail}")).Json["elements"]!.AsArray();
        var elementViews = await Task.WhenAll(
            now.Elements.Select(async element => (await Api.GetAsync($"views/aircraft/{tail}/elements/{element}")).Json));
        var passport = await PassportAsync(tail);
        return
        [
            .. Statements.OfEntries("the tail view", now, tailView.Select(Entry)),
            .. Statements.OfEntries("the element view", now, elementViews.Select(Entry)),
            .. Statements.OfWorkPackages(now, Work.Tails.Single(work => work.Tail == tail), Today),
            .. Statements.OfWhatIf(now, WhatIf.Tails.Single(compared => compared.Tail == tail)),
            .. now.Elements.SelectMany(element => new[]
            {
                InSheet(tail, element, now.Due(element)),
                InCalendar(tail, element, now.Due(element)),
                InReviews(tail, element, now.Due(element)),
                InPassport(passport, element, now.Due(element)),
            }),
            .. ledger.Fleet.Types[0].Elements.Select(element => InFleetView(tail, element.Id, now.Due(element.Id))),
            .. ledger.FitsInFiles ? now.Elements.Select(element => InOfflineTable(tail, element, now.Due(element))) : [],
            .. ledger.FitsInFiles && OfflineList is { Items: var items }
                ? Statements.OfEntries("the offline list", now, items.Where(item => item.Tail == tail))
                : [],
        ];

        static DueItem? Entry(JsonNode? view) => view!["due"].Deserialize<DueItem>(ContractJson.Options);
    }

    private static string Words(Urgency urgency) => JsonNamingPolicy.CamelCase.ConvertName($"{urgency}");

    private static string Alarm(DueItem? due) => Statements.Alarm(due) is { } urgency ? Words(urgency) : "";

    private static Statement InPassport(string text, string element, DueItem? due)
    {
        (string Opening, Urgency Urgency)[] alarms =
            [("DO NOT FLY", Urgency.Ground), ("An engineer must decide", Urgency.Review), ("Overdue", Urgency.Overdue)];
        var raised = alarms.Where(alarm => Regex.IsMatch(text, $@"{alarm.Opening}[^:]*: ?[a-z, ]*\b{element}[,.]"));
        var date = $"{Statements.DateOf(due):O}";
        var shown = raised.Select(alarm => Words(alarm.Urgency));
        var shownDate = text.Contains(date, StringComparison.Ordinal) ? date : "";
        return new("the passport", element, $"{string.Join(' ', shown)} {shownDate}", $"{Alarm(due)} {date}");
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex ColumnGap();

    private Statement InSheet(string tail, string element, DueItem? due) => new(
        "due.csv",
        element,
        Sheet.SingleOrDefault(row => tail.Equals(row["tail"]) && element.Equals(row["element"])) is { } row
            ? $"{row["urgency"]} {row["dueDate"]} {row["dueCycles"]} {row["daysLeft"]} {row["cyclesLeft"]} {row["reason"]}"
            : NotListed,
        due is null
            ? NotListed
            : $"{Words(due.Urgency)} {due.DueDate:O} {due.DueCycles} {due.DaysLeft} {due.CyclesLeft} {due.Reason}");

    // What needs action now runs up to today, and anything else stands on its date.
    private Statement InCalendar(string tail, string element, DueItem? due)
    {
        var entry = Events.SingleOrDefault(entry => entry.Summary!.EndsWith($": {tail} {element}", StringComparison.Ordinal));
        var alarm = entry?.Summary!.Split(' ', ':')[0] is ("GROUND" or "REVIEW" or "OVERDUE") and var word
            ? word.ToLowerInvariant()
            : "";
        return new(
            "due.ics",
            element,
            entry is null ? NotListed : $"{alarm} {entry.End!.Date.AddDays(-1):O}",
            due is null ? NotListed : $"{Alarm(due)} {(Alarm(due) == "" ? due.DueDate : Today):O}");
    }

    private Statement InReviews(string tail, string element, DueItem? due) => new(
        "the review queue",
        element,
        string.Join(' ', Reviews.Open.Where(item => item.Tail == tail && item.Element == element)
            .Select(item => item.Kind).Where(kind => kind is ReviewKind.Ground or ReviewKind.Review)),
        due?.Urgency is Urgency.Ground or Urgency.Review ? $"{due.Urgency}" : "");

    private Statement InFleetView(string tail, string zone, DueItem? due)
    {
        var cell = Fleet["tails"]!.AsArray().Single(row => (string?)row!["tail"] == tail)!["zones"]![zone];
        var band = (string?)cell?["band"] ?? "nothingDue";
        return new(
            "the fleet view",
            zone,
            (int?)cell?["days"] is { } days && band is not ("ground" or "review" or "overdue") ? $"{days} days" : band,
            due is null ? "nothingDue" : Alarm(due) == "" ? $"{due.DaysLeft} days" : Alarm(due));
    }

    private Statement InOfflineTable(string tail, string element, DueItem? due)
    {
        var row = OfflineTable.SingleOrDefault(cells => cells.Length > 2 && cells[1] == tail && cells[2] == element);
        var date = $"{due?.DueDate:O}";
        return new(
            "the offline table",
            element,
            row is null ? NotListed : $"{row[0].Replace(" ", "").ToUpperInvariant()} {row.FirstOrDefault(cell => cell == date)}",
            due is null ? NotListed : $"{Words(due.Urgency).ToUpperInvariant()} {date}");
    }

    private async Task<string> PassportAsync(string tail)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(Api.Address, $"/api/v1/aircraft/{tail}/passport.pdf"));
        request.Headers.Authorization = new("Bearer", Api.Key);
        using var response = await Http.SendAsync(request);
        using var pdf = PdfDocument.Open(await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync());

        // The alarms and the table of dates come before the records, whose words might be taken for them.
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Split("Damage and repairs")[0];
    }
}
