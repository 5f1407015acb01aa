using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>The passes are run by hand here, so that each state between two of them can be seen.</summary>
public sealed class StagePassTests(StagePassTests.Unattended installation, TestServers servers)
    : IClassFixture<StagePassTests.Unattended>
{
    private readonly Scenario own = new();

    private ApiClient Api => installation.Api;

    private Dictionary<string, string?> Tail => new() { [own.Tail] = null };

    private StagePass<ElementAssessment> Assessment => installation.Services.GetRequiredService<StagePass<ElementAssessment>>();

    private StagePass<ElementPlan> Planning => installation.Services.GetRequiredService<StagePass<ElementPlan>>();

    [Fact]
    public async Task A_grounding_is_planned_ahead_of_its_tails_replan_and_the_tail_stays_pending_until_that_is_done()
    {
        await Api.RegisterAsync(own.Fleet);
        await Api.ReportAsync(own.Report("2025-03-01", 37_400, Clean(Skin)));
        await TakeNewsAsync();
        var skin = await StoredAsync(Skin);
        var thinner = own.Type with { Elements = [own.Type.Elements[0], own.Type.Elements[1] with { ThicknessMm = 3 }] };
        var revision = (await Api.RegisterAsync(own.Fleet with { Types = [thinner] })).Revision;
        await Api.ReportAsync(own.Report("2025-04-01", 37_500, Pit(2.2, 35)));
        Assert.NotEqual(Urgency.Ground, await UrgencyAsync());

        Assert.Equal([own.Tail], await Assessment.TakeNewsAsync(Tail, default));
        Assert.Empty(await Planning.TakeNewsAsync(Tail, default));

        var grounded = await StoredAsync(SparCap);
        Assert.Equal((ElementStatus.Ground, revision), (grounded.Status, grounded.Inputs!.TypeRevision));
        Assert.Equal(Urgency.Ground, await UrgencyAsync());
        Assert.Equal(skin.Inputs, (await StoredAsync(Skin)).Inputs);
        Assert.Equal(1, await PendingAsync());

        // Neither a rebuild nor a planner that gets ahead of the assessment may count the tail as done.
        (await Api.PostAsync("archive/rebuild", null)).As<ArchiveReceipt>();
        await Planning.ReplanAsync(Tail, default);
        Assert.Equal(1, await PendingAsync());

        await Assessment.ReplanAsync(Tail, default);
        Assert.Equal([own.Tail], await Planning.TakeNewsAsync(Tail, default));
        Assert.Equal(1, await PendingAsync());
        await Planning.ReplanAsync(Tail, default);

        Assert.Equal(0, await PendingAsync());
        Assert.Equal(revision, (await StoredAsync(Skin)).Inputs!.TypeRevision);
        Assert.Equal(grounded.Inputs, (await StoredAsync(SparCap)).Inputs);
        await AssertReplaysAsync();
    }

    [Fact]
    public async Task A_report_touches_other_elements_only_if_it_moves_the_hours_that_their_tasks_count()
    {
        await Api.RegisterAsync(own.Fleet with
        {
            Types =
            [
                own.Type with
                {
                    Elements = [.. own.Type.Elements, new() { Id = "rib", ThicknessMm = 5 }],
                    Tasks =
                    [
                        new() { Id = "HRS", Elements = [Skin], RepeatHours = 6000 },
                        new() { Id = "GVI", Elements = ["rib"], RepeatYears = 4 },
                    ],
                },
            ],
        });
        await Api.ReportAsync(own.Report("2024-03-01", 17_500, Clean(Skin), Clean("rib")) with { FlightHours = 35_000 });
        await TakeNewsAsync();
        var busier = own.Report("2025-03-01", 18_750, Clean()) with { FlightHours = 40_000 };

        Assert.Equal([SparCap, Skin], await TouchedByAsync(busier));
        Assert.Equal([SparCap], await TouchedByAsync(busier with { ReportId = $"{own.Tail}-same-check" }));
        Assert.Equal([SparCap], await TouchedByAsync(own.Report("2025-04-01", 18_850, Clean())));
        Assert.Equal([SparCap], await TouchedByAsync(own.Report("2024-09-01", 18_100, Clean()) with { FlightHours = 37_000 }));

        // The latest hours are held, so those of an earlier day still count.
        var impossible = own.Report("2025-05-01", 900_000, Clean()) with { FlightHours = 1_900_000 };
        Assert.NotEmpty((await Api.ReportAsync(impossible)).Held);
        await TakeNewsAsync();
        await AssertReplaysAsync();
    }

    [Fact]
    public async Task A_grounding_on_a_tail_that_has_just_arrived_is_planned_before_its_replan()
    {
        await RegisteredAsync(Api);
        await using (var elsewhere = new Installation(servers))
        {
            await elsewhere.InitializeAsync();
            var inHours = own.Type with { Tasks = [new() { Id = "HRS", Elements = [Skin], RepeatHours = 6000 }] };
            await elsewhere.Api.RegisterAsync(own.Fleet with { Types = [inHours] });
            await elsewhere.Api.ReportAsync(own.Report("2025-03-01", 37_400, Clean(Skin)));
            await elsewhere.Api.SettleAsync();
            var archive = await elsewhere.Api.GetAsync($"archive?tail={own.Tail}");
            (await ArchiveTests.ImportAsync(Api, archive.Body)).As<ArchiveReceipt>();
        }

        await Api.ReportAsync(own.Report("2025-04-01", 37_500, Pit(2.2, 35)) with { FlightHours = 70_000 });
        await TakeNewsAsync();

        Assert.Equal((Urgency.Ground, 1), (await UrgencyAsync(), await PendingAsync()));
    }

    private async Task TakeNewsAsync()
    {
        await Assessment.TakeNewsAsync(Tail, default);
        await Planning.TakeNewsAsync(Tail, default);
    }

    private async Task<IEnumerable<string>?> TouchedByAsync(InspectionReport report)
    {
        await Api.ReportAsync(report);
        await Assessment.TakeNewsAsync(Tail, default);
        List<TailTask> tasks;
        await using (var transaction = await installation.Services.GetRequiredService<Database>().BeginAsync(default))
        {
            var backlogs = await Progress.LockAsync(transaction, Stage.Planning, [own.Tail], default);
            tasks = await installation.Services.GetRequiredService<TouchedElements>()
                .FindAsync(transaction, Stage.Planning, backlogs, default);
        }

        await Planning.TakeNewsAsync(Tail, default);
        await AssertReplaysAsync();
        return tasks.Single().Selection.Elements;
    }

    private async Task AssertReplaysAsync()
    {
        var replay = await Api.GetAsync<ReplayReport>($"aircraft/{own.Tail}/replay");
        Assert.True(replay.PresentPlanChecked);
        Assert.Empty(replay.Differences);
    }

    private async Task<ElementPlan> StoredAsync(string element) =>
        (await Api.GetAsync<Plan>($"plan?tail={own.Tail}")).Elements.Single(plan => plan.Element == element);

    private async Task<int> PendingAsync() => (await Api.GetAsync<Plan>($"plan?tail={own.Tail}")).Pending;

    private async Task<Urgency?> UrgencyAsync() =>
        (await Api.GetAsync<DueList>($"due?tail={own.Tail}")).Items.SingleOrDefault(item => item.Element == SparCap)?.Urgency;

    /// <summary>An installation whose stages hear no message, and look for no stuck tail.</summary>
    public sealed class Unattended : Installation
    {
        public Unattended(TestServers servers)
            : base(servers) => Configure = builder => builder.Host.ConfigureContainer<IServiceCollection>((_, services) =>
            {
                services.AddSingleton<IMessagePublisher, Nobody>();
                foreach (var runner in services.Where(IsStageRunner).ToList())
                {
                    services.Remove(runner);
                }
            });

        private static bool IsStageRunner(ServiceDescriptor service) => service.ServiceType == typeof(IHostedService)
            && service.ImplementationFactory?.Method.ReturnType is { IsGenericType: true } made
            && made.GetGenericTypeDefinition() == typeof(StageRunner<>);
    }

    private sealed class Nobody : IMessagePublisher
    {
        public Task PublishAsync(object message, CancellationToken cancellation) => Task.CompletedTask;
    }
}
