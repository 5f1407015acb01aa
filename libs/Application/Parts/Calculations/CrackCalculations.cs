using System.Text.Json;
using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Cracks;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Application;

/// <summary>Crack growth in the contracts' terms.</summary>
internal static class CrackCalculations
{
    public static CrackResult Life(CrackRequest request)
    {
        var (strip, law) = (StripOf(request), LawOf(request.Rate));
        var alloy = request.Rate.Alloy is { } name ? AlloyOf(name) : null;
        var yieldMpa = request.YieldMpa ?? alloy?.YieldMpa;
        var life = CrackGrowth.Life(strip, law, request.FromMm, new(request.ToMm, request.ToughnessMpaSqrtM, yieldMpa));
        return new CrackResult
        {
            Cycles = Finite(life.Cycles, "rate"),
            EndMm = life.EndMm,
            End = JsonNamingPolicy.CamelCase.ConvertName($"{life.End}"),
            Notes = Notes(
                (life.Cycles == 0, "The crack is already at or past its limit."),
                (life.End is CrackEnd.RateData or CrackEnd.Geometry,
                    "The crack leaves the range of the rate data or of the formula before any stated limit. No life "
                    + "is counted beyond."),
                (strip.StressIntensity(request.FromMm) < law.LowestIntensity,
                    "The crack starts below the range of the rate table, where the table's first rate is used."),
                (alloy is not null, CrackWording.MeanCurve($"{alloy?.Id}")),
                (yieldMpa != request.YieldMpa, $"The yield stress is the built-in one, {yieldMpa} MPa."),
                (request.ToughnessMpaSqrtM is null || yieldMpa is null,
                    "Without both a toughness and a yield stress, it is not checked that the strip holds until the end.")),
        };
    }

    public static CrackRecordResult Rates(CrackRecordRequest request)
    {
        var record = CrackRecord.Of(StripOf(request), [.. request.Record.Select(point => (point.Cycles, point.LengthMm))]);
        return new CrackRecordResult
        {
            ParisC = Finite(record.ParisC, "record"),
            ParisM = record.ParisM,
            Table = [.. record.Rates.Select(point =>
                new CrackRatePoint
                {
                    IntensityMpaSqrtM = point.Rate.StressIntensity,
                    MetresPerCycle = point.Rate.MetresPerCycle,
                })],
        };
    }

    public static CrackRateLaw LawOf(CrackRateDefinition rate) => rate switch
    {
        { ParisC: { } c, ParisM: { } m, Table: null, Alloy: null } => CrackRateLaw.Paris(c, m),
        { ParisC: null, ParisM: null, Table: { } table, Alloy: null } =>
            CrackRateLaw.Table(table.Select(point => new CrackRate(point.IntensityMpaSqrtM, point.MetresPerCycle))),
        { ParisC: null, ParisM: null, Table: null, Alloy: { } name } => AlloyOf(name).Law,
        _ => throw new UnusableInputException("parisC", "give either both Paris constants, a table of rates or an alloy."),
    };

    private static NamedAlloy AlloyOf(string name) => NamedAlloy.Find(name) ?? throw new UnusableInputException(
        "alloy",
        $"must be one of {string.Join(", ", NamedAlloy.All.Select(alloy => alloy.Id))}. For any other, give Paris constants "
        + "or a table of rates.");

    private static CrackedStrip StripOf(StripDefinition strip) =>
        new(strip.Geometry == CrackGeometry.Edge ? CrackPosition.Edge : CrackPosition.Centre, strip.WidthMm, strip.StressMpa);
}
