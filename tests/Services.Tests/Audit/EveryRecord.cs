using System.Net;
using FleetCorrosion.Planner;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>A synthetic history with every type of fact and of stored event. A new type gets a step here.</summary>
internal static class EveryRecord
{
    public static DateOnly Today { get; } = Day("2026-02-20");

    /// <summary>Needs the installation's clock at <see cref="Today"/>.</summary>
    public static async Task<Scenario> WriteAsync(Installation installation)
    {
        var (api, tail, other) = (installation.Api, new Scenario(), await RegisteredAsync(installation.Api));
        ElementDefinition[] parts =
        [
            new() { Id = "blade", ThicknessMm = 5, Damping = new() { Initial = 0.02, Limit = 0.04, Exponent = 6 } },
            tail.Type.Elements[0] with
            {
                Id = "lug",
                CriticalLocation = new() { Hole = new() { Detail = "oneHole", StressMpa = 150 } },
            },
        ];
        var visual = new TaskDefinition { Id = "GVI", Elements = ["lug"], Reference = "57-100-01", RepeatYears = 6 };
        await api.RegisterAsync(tail.Fleet with
        {
            Types = [tail.Type with { Elements = [.. tail.Type.Elements, .. parts], Tasks = [visual] }],
            Aircraft = [tail.Aircraft, tail.Aircraft with { Tail = $"{tail.Tail}S" }],
        });
        await api.SettleAsync();

        await InspectAsync(api, tail, other);
        await StoreAsync("readings", new CounterReading { Tail = tail.Tail, Date = Day("2026-02-01"), FlightCycles = 20_100 });
        await StoreAsync("legs", new FlightLeg { Tail = tail.Tail, Date = Day("2026-02-02"), Leg = "FC1", FlightHours = 1.5 });
        await StoreAsync("moves", new BaseMove { Tail = tail.Tail, Date = Day("2026-06-01"), Base = tail.Coast });
        await StoreAsync(
            "checks",
            new HangarCheck
            {
                Tail = tail.Tail,
                Date = Day("2030-06-01"),
                Access = [Access.Internal],
                LabourHours = 400,
                WorkOrder = "WO-1",
                AddedWork = [new() { Element = Skin }],
                ClosedOn = Day("2030-06-09"),
                WorkAtClosing = [new() { Element = Skin }],
            });
        await StoreAsync("retirements", new Retirement { Tail = tail.Tail, Date = Day("2045-01-01") });
        await AskForChangesAsync(api, other);
        await StoreAsync("dispositions", tail.Decision(DispositionKind.Accepted, "2025-03-03", 18_750));
        var (date, report) = (Day("2025-03-04"), $"{tail.Tail}-2025-03-01");
        await api.AttachAsync($"inspections/{report}", Pictures.Jpeg(16, 12), "pit.jpg");
        var approval = await api.AttachAsync($"inspections/{report}", "%PDF-1.7"u8.ToArray(), "approval.pdf");
        await api.WithdrawAsync(approval);
        await StoreAsync("levels", new LevelDetermination
        {
            Tail = tail.Tail,
            ReportId = report,
            Element = SparCap,
            Site = "A",
            Date = date,
            Level = 3,
            Reason = "A principal element.",
        });
        await StoreAsync("filings", new Filing
        {
            Tail = tail.Tail,
            ReportId = report,
            Element = SparCap,
            Site = "A",
            Date = date,
            Duty = ReportingDuty.DefectReport,
            Reference = "SDR-1",
        });
        await StoreAsync("follow-up-closures", new FollowUpClosure
        {
            Tail = tail.Tail,
            ReportId = report,
            Element = SparCap,
            Site = "A",
            Date = date,
            Level = 3,
            Outcome = FollowUpOutcome.ProgrammeChanged,
            Reason = "The repeat is halved.",
            Reference = "CPCP revision 12",
        });
        await StoreAsync(
            "damping-readings",
            new DampingReading { Tail = tail.Tail, Element = "blade", Date = date, FlightCycles = 18_750, Decrement = 0.025 });
        await StoreAsync(
            "hole-treatments",
            new HoleTreatment { Tail = tail.Tail, Element = "lug", Date = date, FlightCycles = 18_750, Detail = "dimpled0.3" });
        await StoreAsync("task-records", new TaskRecord { Tail = tail.Tail, Task = visual.Id, Date = Day("2020-03-01") });
        await StoreAsync(
            "task-extensions",
            new TaskExtension
            {
                Tail = tail.Tail,
                Task = visual.Id,
                Date = Day("2026-02-01"),
                UntilDate = Day("2026-06-01"),
                Reference = "EO 26-014",
            });

        await api.RegisterAsync(new() { Bases = [new() { Id = tail.Inland, Severity = 1.5 }], Types = [], Aircraft = [] });
        await api.SettleAsync();
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.PostAsync("inspections", """{"reportId": "cut""")).Status);
        await installation.Services.GetRequiredService<DueSweep>().RunAsync(default);
        await LearnAsync(installation, other);
        await AttendAsync(installation, $"{tail.Tail}S");
        return tail;

        async Task StoreAsync(string path, Fact fact)
        {
            await api.StoreAsync(path, fact);
            await api.SettleAsync();
        }
    }

    // An alert is acknowledged, and a reporting clock runs out.
    private static async Task AttendAsync(Installation installation, string tail)
    {
        var api = installation.Api;
        var alert = (await api.GetAsync<List<FleetAlert>>("alerts"))[0];
        (await api.PostAsync($"alerts/{alert.Id}/acknowledgement", new Justification { Reason = "Seen." })).As<FleetAlert>();
        var report = new Scenario().Report("2026-02-10", 20_000, Pit(3, 4, Skin));
        await api.ReportAsync(report with { Tail = tail, WorkOrder = "WO-1" });
        await api.SettleAsync();
        await installation.Services.GetRequiredService<ClockSweep>().RunAsync(default);
    }

    // A part that was renewed twice a year gives just enough findings for a proposal.
    private static async Task LearnAsync(Installation installation, Scenario tail)
    {
        await installation.Api.ReportAsync(
        [
            .. Enumerable.Range(1, 22).Select(visit => tail.Report(
                $"{tail.Aircraft.InServiceDate.AddMonths(6 * visit):O}",
                625 * visit,
                Pit(0.15 + (0.02 * (visit % 5)), 1) with { Action = RepairAction.Replaced })),
        ]);
        await installation.Api.SettleAsync();
        await installation.Services.GetRequiredService<AlertJob>().RunAsync(default);
        await installation.Services.GetRequiredService<CalibrationJob>().RunAsync(requested: true, default);
        var approval = new ProposalApproval { Reason = "It fits.", OverrideBackTest = true };
        (await installation.Api.PostAsync("growth/proposals/1/approval", approval)).As<GrowthProposal>();
        await installation.Api.SettleAsync();
    }

    // A shop's changes: one that adds damage and is declined, one that is approved, and one that still waits.
    private static async Task AskForChangesAsync(ApiClient api, Scenario tail)
    {
        var shop = await api.AsAsync("paint-shop", Role.Reporter);
        var report = tail.Report("2023-03-01", 16_250, Pit(3, 4, Skin));
        await shop.ReportAsync(report);
        await api.SettleAsync();
        await api.AnswerAsync(await shop.CorrectAsync(report with { Findings = [Pit(3, 4)] }), "rejection");
        await api.SettleAsync();
        var later = tail.Report("2024-03-01", 17_500, Pit(3, 4, Skin, "B"));
        await api.AnswerAsync(await shop.WithdrawAsync($"inspections/{report.ReportId}"), "approval");
        await shop.ReportAsync(later);
        await api.SettleAsync();
        Assert.NotNull((await shop.CorrectAsync(later with { Findings = [Pit(3, 4, Skin, "C")] })).Waiting);
        await api.SettleAsync();
    }

    // Held, released, confirmed, corrected, moved to another tail, and one that is still held.
    private static async Task InspectAsync(ApiClient api, Scenario tail, Scenario other)
    {
        var (early, backwards) = (tail.Report("2010-03-10", 900, Clean(Skin)), tail.Report("2025-03-01", 1_875, Pit(3, 4)));
        var misfiled = other.Report("2022-03-01", 15_000, Clean(Skin));
        Func<Task>[] steps =
        [
            () => api.ReportAsync(tail.Report("2020-03-01", 12_500, Clean(), Clean(Skin)), backwards),
            () => api.CorrectAsync(backwards with { FlightCycles = 18_750 }),
            () => api.ReportAsync(early, misfiled with { ReportId = $"{tail.Tail}-misfiled", Tail = tail.Tail }),
            () => api.ConfirmAsync($"inspections/{early.ReportId}"),
            () => api.CorrectAsync(misfiled with { ReportId = $"{tail.Tail}-misfiled" }),
            () => api.ReportAsync(tail.Report("2099-03-01", 20_000, Pit(0.1, 1, Skin))),
        ];
        foreach (var step in steps)
        {
            await step();
            await api.SettleAsync();
        }
    }
}
