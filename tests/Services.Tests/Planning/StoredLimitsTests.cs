using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(PlanningDesk))]
public class StoredLimitsTests(PlanningDesk desk)
{
    private static readonly NextInspection Next =
        new() { DueDate = Day("2030-01-01"), DueCycles = 25_000, Driver = DueDriver.Ceiling };

    private static readonly DuePoint End = new() { DueDate = Day("2029-01-01"), DueCycles = 24_000 };

    [Fact]
    public async Task Rows_stored_by_the_first_release_have_every_limit_before_any_replan()
    {
        var clean = new ElementPlan
        {
            Tail = "ZZ-OLD",
            Element = "clean",
            Verdict = Verdict.Clean,
            Status = ElementStatus.Inspect,
            Explanation = "A NUL: \0",
            Sites = [],
            Flags = [],
            NextInspection = Next,
        };
        var worn = clean with { Element = "worn", Verdict = Verdict.LifeLimited, Status = ElementStatus.Repair, SafeUntil = End };
        ElementPlan[] plans =
        [
            clean,
            worn with { Element = "cracked", Sites = [new() { Id = "A", Kind = FindingKind.Crack, OnsetCycles = 0 }] },
            clean with
            {
                Element = "hot",
                Status = ElementStatus.RunOut,
                NextInspection = null,
                IfStillInService = Next,
                SafeUntil = End,
                LifeLimits = [new() { Source = LifeLimitSource.Thermal, Cycles = End.DueCycles }],
            },
            worn,
        ];

        // A schema of its own, which is never committed.
        await using var sql = await desk.Services.GetRequiredService<Database>().BeginAsync(default);
        Task ApplyAsync(string number) => sql.ExecuteAsync(
            StoredFormat.Definition.Migrations.Single(script => script.Key.Contains(number, StringComparison.Ordinal)).Value,
            [], default);
        await sql.ExecuteAsync("create schema first_release; set local search_path = first_release", [], default);
        await ApplyAsync("001-facts");
        await ApplyAsync("002-results");
        foreach (var plan in plans)
        {
            var first = plan.SafeUntil ?? Next;
            await sql.ExecuteAsync(
                """
                with body as (insert into schedules values ($1, $2, gen_random_uuid(), $3))
                insert into due_dates values ($1, $2, $4, $5, $6, $7, $8::text)
                """,
                [
                    plan.Tail, plan.Element, JsonSerializer.Serialize(plan, ContractJson.Options), $"{plan.Status}",
                    $"{plan.Verdict}", first.DueDate, first.DueCycles, (first as NextInspection)?.Driver.ToString(),
                ],
                default);
        }

        await ApplyAsync("030-standing");
        await ApplyAsync("033-tasks");

        var rows = (await LimitRows.ReadAsync(sql, [clean.Tail], default)).OrderBy(row => row.Element).ToList();
        Assert.Equal(plans.Select(PlanLimits.Of), rows);
        Assert.All(rows, row => Assert.Equal(InspectionLimit.Of(Next), row.Inspection));
        Assert.Equal(
            [null, DeadlineCause.CrackLife, DeadlineCause.PartLife, DeadlineCause.DamageLife],
            rows.Select(row => row.GroundAfter?.Cause));
    }
}
