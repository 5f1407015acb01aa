using System.Globalization;
using System.Text.Json;
using FleetCorrosion.Cli.Demo;

namespace FleetCorrosion.Services.Tests.Demo;

public sealed class SampleFleetTests
{
    [Theory]
    [InlineData("2026-01-01")]
    [InlineData("2027-07-19")]
    [InlineData("2028-02-29")]
    [InlineData("2029-03-01")]
    [InlineData("2055-12-31")]
    public void On_any_day_it_is_valid_and_mostly_healthy_and_shows_every_status(string day)
    {
        var today = DateOnly.Parse(day, CultureInfo.InvariantCulture);
        var sample = SampleFleet.On(today);
        var catalogue = Catalogue.Empty.With(sample.Fleet);
        var aircraft = sample.Fleet.Aircraft.ToDictionary(each => each.Tail);
        List<InputProblem> problems = [.. FleetChecks.Problems(sample.Fleet, Catalogue.Empty)];
        var facts = sample.Reports.Concat<Fact>(sample.Readings).Concat(sample.Decisions)
            .Select(fact => FactKind.Admit(fact, aircraft[fact.Tail], catalogue, problems))
            .Concat(aircraft.Values).ToList();

        var plan = OfflinePlan.Build(catalogue, facts, today).Elements;

        Assert.Empty(problems);
        Assert.All(facts.GroupBy(fact => fact.Tail), tail =>
            Assert.All(TailFacts.Received([.. tail], today), known => Assert.Null(known.HeldBecause)));
        Assert.All(sample.Reports, report => Assert.True(report.Date < today));
        Assert.Equal(Enum.GetValues<ElementStatus>(), plan.Select(entry => entry.Status).Distinct().Order());
        Assert.Equal(Enum.GetValues<Verdict>(), plan.Select(entry => entry.Verdict).Distinct().Order());
        Assert.Contains(plan, entry => entry.Status == ElementStatus.Repair && entry.NextInspection?.DueDate < today.AddDays(30));
        Assert.DoesNotContain(
            OfflineDueList.Build(catalogue, facts, today).Due.Items, item => item.Status == ElementStatus.Expired);
        var daysLeft = plan.Select(entry => entry.NextInspection?.DueDate.DayNumber - today.DayNumber).ToList();
        Assert.InRange(daysLeft.Count(days => days < 0), 1, 5);
        Assert.InRange(daysLeft.Count(days => days is >= 0 and <= 30), 1, 15);
        Assert.InRange(
            plan.Count(entry => entry.Status is ElementStatus.Review or ElementStatus.Ground or ElementStatus.Repair), 3, 8);
    }

    [Fact]
    public void It_shows_an_airline_at_work_on_its_programme()
    {
        var today = new DateOnly(2027, 1, 1);
        var sample = SampleFleet.On(today);

        List<Fact> facts = [.. sample.Fleet.Aircraft, .. sample.Reports, .. sample.Decisions];
        var plan = OfflinePlan.Build(Catalogue.Empty.With(sample.Fleet), facts, today).Elements;

        var tasks = plan.SelectMany(entry => entry.Tasks ?? []).ToList();
        Assert.Contains(plan, entry => entry.NextInspection is { Driver: DueDriver.Task } next && next.DueDate < today);
        Assert.Contains(plan, entry => entry.NextInspection?.Driver == DueDriver.Approval);
        Assert.Contains(tasks, task => task.ExtendedBy is not null && task.DueDate > today);
        Assert.Contains(tasks, task => sample.Decisions.OfType<TaskRecord>().Any(done => done.Date == task.LastDone));
        Assert.All(tasks, task => Assert.Null(task.Overruns));
        Assert.InRange(sample.Reports.SelectMany(report => report.Findings).Count(finding => finding.Level == 2), 3, 20);
    }

    [Fact]
    public void The_same_day_gives_the_same_sample()
    {
        static string Text() => JsonSerializer.Serialize(SampleFleet.On(new DateOnly(2027, 1, 1)), ContractJson.Options);

        Assert.Equal(Text(), Text());
    }
}
