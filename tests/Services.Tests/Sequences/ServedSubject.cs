using System.Diagnostics;
using System.Net;
using FleetCorrosion.Services.Tests;
using FleetCorrosion.Support;

namespace FleetCorrosion.Sequences;

/// <summary>The program in a process of its own, seen only through HTTP and its commands.</summary>
internal sealed class ServedSubject(ChildProcess server, ApiClient engineer, ApiClient reporter) : IAsyncDisposable
{
    /// <summary>The path of another build's <c>FleetCorrosion.Cli.dll</c>, to test in place of this one's.</summary>
    public static string? OtherBuild => Environment.GetEnvironmentVariable("FLEETCORROSION_PROGRAM");

    public ApiClient Api => engineer;

    public static ProcessStartInfo Command(params string[] arguments)
    {
        var command = new ProcessStartInfo("dotnet", [OtherBuild ?? ServiceProcess.AssemblyOf("Cli"), .. arguments]);
        foreach (var inherited in command.Environment.Keys.Where(ConfiguresTheProduct).ToList())
        {
            command.Environment.Remove(inherited);
        }

        command.Environment["MASSTRANSIT_USAGE_TELEMETRY"] = "false";
        command.Environment["DOTNET_EnableDiagnostics"] = "0";
        return command;

        static bool ConfiguresTheProduct(string variable) =>
            variable.StartsWith("FLEETCORROSION_", StringComparison.Ordinal)
            || variable.StartsWith("OTEL_", StringComparison.Ordinal);
    }

    public static async Task<ServedSubject> StartAsync(string postgres)
    {
        var admin = new ApiClient(new($"http://127.0.0.1:{Loopback.FreePort()}"), Installation.AdminKey);
        var command = Command("serve", "--postgres", postgres, "--urls", admin.Address.OriginalString);
        command.Environment["FLEETCORROSION_ADMIN_KEY"] = admin.Key;
        var server = ChildProcess.Start(command);
        await server.WaitUntilAsync(IsReadyAsync, "become ready");
        return new(server, await ClientAsync(Role.Engineer), await ClientAsync(Role.Reporter));

        async Task<ApiClient> ClientAsync(Role role) =>
            admin.WithKey((await admin.PostAsync("keys", new { name = $"{role}", role })).As<IssuedKey>().Secret);

        async Task<bool> IsReadyAsync()
        {
            try
            {
                return (await admin.GetAsync("/health/ready")).Status == HttpStatusCode.OK;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        }
    }

    public async Task<Outcome> ApplyAsync(Step step)
    {
        var api = step.Sender == Role.Reporter ? reporter : engineer;
        var because = new Justification { Reason = "Synthetic." };
        var answer = await (step switch
        {
            Step.Revise revise => api.PutAsync("fleet", Step.Body(revise.Fleet)),
            Step.Send send => api.PostAsync(Route(send.Fact), Step.Body(send.Fact)),
            Step.Correct correct => api.PutAsync(PathOf(correct.Fact), WithReason(correct.Fact)),
            Step.Withdraw withdraw => api.PostAsync($"{PathOf(withdraw.Fact)}/withdrawal", because),
            Step.Confirm confirm => api.PostAsync($"{PathOf(confirm.Fact)}/confirmation", because),
            Step.Answer { Waiting: var change, Approves: var approves } => api.PostAsync(
                $"aircraft/{change.Tail}/changes/{change.Number}/{(approves ? "approval" : "rejection")}", because),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        });
        if (answer.Status is HttpStatusCode.Conflict or HttpStatusCode.UnprocessableEntity)
        {
            return new(Effect.Refused);
        }

        if (answer.Status == HttpStatusCode.Accepted)
        {
            return new(Effect.Waits, Waiting: Assert.Single(answer.As<Receipt>().Waiting!));
        }

        Assert.True(
            answer.Status is HttpStatusCode.OK or HttpStatusCode.Created, $"{step.Describe()}\n{answer.Status}: {answer.Body}");
        var stated = (step as Step.Send)?.Fact ?? (step as Step.Correct)?.Fact;
        return new(Effect.Taken, stated is Disposition ? (await engineer.GetAsync<FactState>(PathOf(stated))).Fact : stated);

        object WithReason(Fact fact)
        {
            var body = Step.Body(fact);
            body["reason"] = because.Reason;
            return body;
        }
    }

    /// <summary>Every tail's plan, due list and held facts once all is planned, and the other views if they are wanted.</summary>
    public async Task<List<Observation>> ObserveAsync(IReadOnlyList<Ledger> ledgers, bool everyView)
    {
        var plan = await engineer.PlanAsync();
        var due = await engineer.GetAsync<DueList>("due");
        var reviews = await engineer.GetAsync<ReviewQueue>("reviews?closed=0");
        List<Observation> seen =
        [
            .. ledgers.Select(ledger => ledger.Aircraft.Tail).Select(tail => new Observation(
                [.. plan.Elements.Where(element => element.Tail == tail)],
                [.. due.Items.Where(item => item.Tail == tail)],
                reviews.Open.Where(item => item.Tail == tail && item.Kind == ReviewKind.HeldFact)
                    .Select(item => new FactKey(item.FactType!, item.FactId!)).ToHashSet())),
        ];
        if (!everyView)
        {
            return seen;
        }

        var views = await ServedViews.ReadAsync(engineer, ledgers, due.Today, reviews);
        List<List<Statement>> statements = [];
        foreach (var few in ledgers.Zip(seen).Chunk(4))
        {
            statements.AddRange(await Task.WhenAll(few.Select(tail => views.OfTailAsync(tail.First, tail.Second))));
        }

        // Views from either side of midnight rightly differ.
        return DateOnly.FromDateTime(DateTime.UtcNow) == due.Today
            ? [.. seen.Zip(statements, (now, said) => now with { Views = said })]
            : await ObserveAsync(ledgers, everyView);
    }

    public async ValueTask DisposeAsync() => await server.KillAsync();

    private static string PathOf(Fact fact) => $"{Route(fact)}/{Uri.EscapeDataString(fact.Key.Id)}";

    private static string Route(Fact fact) => fact switch
    {
        DampingReading => "damping-readings",
        HoleTreatment => "hole-treatments",
        _ => fact.Key.Type + "s",
    };
}
