using static FleetCorrosion.Application.Tests.PricedRig;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>The tail retires by its cycles on day 12,500. Its three-year task falls due five times after day 6900.</summary>
public class LossForecastTests
{
    private const int Now = 7000;

    private static readonly InspectionReport Clean = Report(6900, None);

    [Fact]
    public void A_fleets_losses_and_their_range_are_those_of_fleets_drawn_site_by_site()
    {
        const int Tails = 60;
        var random = new Random(14);
        double[] intervals = [3, 3, 3, 3, 3, (5600 / 365.25) - 15];
        var fleets = Enumerable.Range(0, 3000).Select(_ =>
        {
            var looks = Enumerable.Range(0, Tails)
                .SelectMany(_ => intervals.Select((years, at) => (IsInspection: at < 5, Found: Draw(random, years)))).ToList();
            return (
                Blends: looks.Where(look => look.IsInspection && !look.Found.IsHeavy).Sum(look => look.Found.Sites),
                Heavy: looks.Count(look => look.Found.IsHeavy));
        }).ToList();
        var rig = Every(years: 3);
        var one = LossForecasts.OfTail(rig.Catalogue, TailFacts.Received(rig.Admit([Clean]), On(Now)), On(Now));

        var total = LossForecasts.Sum(Enumerable.Range(0, Tails).Select(tail => one with { Tail = $"ZZ-{tail}" }), On(Now)).Total;

        static double Within(LossRange range, IEnumerable<double> drawn) =>
            drawn.Average(amount => amount >= range.Low && amount <= range.High ? 1.0 : 0);
        var hours = fleets.ConvertAll(fleet => (5 * Tails * InspectionHours) + (fleet.Heavy * HeavyRepairHours));
        Assert.Equal(5 * Tails, total.Inspections);
        Assert.Equal(1, total.BlendOuts.Expected / fleets.Average(fleet => fleet.Blends), 0.03);
        Assert.Equal(1, total.HeavyRepairs.Expected / fleets.Average(fleet => fleet.Heavy), 0.05);
        Assert.Equal(1, total.LabourHours.Expected / hours.Average(), 0.03);
        Assert.InRange(Within(total.BlendOuts, fleets.Select(fleet => (double)fleet.Blends)), 0.85, 0.95);
        Assert.InRange(Within(total.LabourHours, hours), 0.85, 0.96);
    }

    [Fact]
    public void The_years_run_to_retirement_and_add_up_and_no_range_falls_below_the_planned_labour()
    {
        var forecast = Run(Every(years: 3), Clean);

        Assert.Equal(Enumerable.Range(2019, 16), forecast.Years.Select(year => year.Year));
        Assert.Equal(
            [2021, 2024, 2027, 2030, 2033], forecast.Years.Where(year => year.Losses.Inspections == 1).Select(year => year.Year));
        Assert.Equal(forecast.Total.LabourHours.Expected, forecast.Years.Sum(year => year.Losses.LabourHours.Expected), 0.01);
        Assert.Equal(5 * InspectionHours, forecast.Total.LabourHours.Low);
        Assert.Equal(forecast.Total, Assert.Single(forecast.Tails).Losses);
        Assert.Empty(forecast.Cautions);
    }

    [Fact]
    public void An_uncertain_law_widens_the_range()
    {
        var doubtful = Every(years: 3) with
        {
            GrowthLaws = [new() { Kind = FindingKind.Pit, Onset = Law with { RateLogError = 0.3 } }],
        };
        static double Reach(LossForecast forecast) => forecast.Total.BlendOuts.High - forecast.Total.BlendOuts.Expected;

        Assert.True(Reach(Run(doubtful, Clean)) > 1.1 * Reach(Run(Every(years: 3), Clean)));
    }

    [Fact]
    public void With_no_law_it_counts_the_planned_work_and_says_so()
    {
        var rig = Every(years: 3) with { GrowthLaws = null };

        var forecast = Run(rig, Clean);

        Assert.Equal((5, new LossRange(10, 10, 10)), (forecast.Total.Inspections, forecast.Total.LabourHours));
        Assert.Equal(1, forecast.ElementsWithoutLaw);
        Assert.Contains("No onset law covers 1 of 1", Assert.Single(forecast.Cautions));
        Assert.Null(Compare(rig, new() { Base = "coast" }).Losses);
    }

    [Fact]
    public void A_planned_replacement_is_a_certain_heavy_repair_and_the_new_part_is_forecast()
    {
        var rig = new Rig { GrowthLaws = [new() { Material = "V95pchT2", Kind = FindingKind.Pit, Onset = Law }] };

        var forecast = Run(rig, Report(2500, None), Report(4900, Pit(1.5, 32)));

        Assert.Equal(1, forecast.Total.HeavyRepairs.Low);
        Assert.True(forecast.Total.BlendOuts.Expected > 0);
        Assert.Equal(1, forecast.ElementsPartlyForecast);
    }

    [Fact]
    public void An_element_in_review_is_left_out_with_a_caution_and_a_retired_tail_has_no_losses()
    {
        var (inReview, retired) =
            (Run(Skin, Report(6900, Crack())), Run(Skin, Clean, new Retirement { Tail = Tail, Date = On(6950) }));

        Assert.Contains("engineer", Assert.Single(inReview.Cautions));
        Assert.Equal((0, 0.0, 0), (retired.Total.Inspections, retired.Total.LabourHours.High, retired.Cautions.Count));
    }

    [Theory]
    [InlineData(IntervalRule.Programme)]
    [InlineData(IntervalRule.Quantile)]
    [InlineData(IntervalRule.LeastCost)]
    public void Each_base_of_a_what_if_has_the_losses_of_a_recorded_move_there(IntervalRule rule)
    {
        var rig = Every(years: 3) with { Policy = new() { Intervals = rule } };

        var result = Compare(rig, new() { Bases = ["coast", "inland", "coast"], From = On(7100) });

        var moved = Run(rig, Clean, new BaseMove { Tail = Tail, Date = On(7100), Base = "coast" });
        Assert.Equal(["coast", "inland"], result.Bases!.Select(place => place.Base));
        Assert.Equal(Json(moved), Json(result.Bases![0].Losses));
        Assert.Equal(result.Losses!.Baseline.Total, result.Bases[1].Losses.Total);
        Assert.Equal(result.Total.Baseline.Inspections, result.Losses.Baseline.Total.Inspections);
        Assert.True(moved.Total.LabourHours.Expected > 2 * result.Losses.Baseline.Total.LabourHours.Expected);
    }

    [Fact]
    public void Other_changes_apply_at_each_base()
    {
        var result = Compare(Every(years: 3), new() { Base = "coast", Bases = ["coast"], ServiceLifeYears = 25 });

        Assert.Equal(Json(result.Losses!.Scenario), Json(result.Bases![0].Losses));
        Assert.Equal(2, result.Bases[0].Losses.Total.Inspections);
    }

    [Fact]
    public void Wrong_bases_name_their_field()
    {
        static string Field(params string[] bases) =>
            Assert.Single(Assert.Throws<BadInputException>(() => Compare(Skin, new() { Bases = bases })).Problems).Field;

        Assert.Equal("", Field());
        Assert.Equal("bases[1]", Field("coast", "moon"));
        Assert.Equal("bases", Field([.. Enumerable.Repeat("coast", 9)]));
    }

    private static LossForecast Run(Rig rig, params Fact[] facts) =>
        LossForecasts.Run(new(), rig.Catalogue, rig.Admit(facts), On(Now));

    private static WhatIfResult Compare(Rig rig, WhatIfRequest request) =>
        WhatIf.Run(request, rig.Catalogue, rig.Admit([Clean]), On(Now));
}
