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
        var life = CrackGrowth.Life(strip, law, request.FromMm, new(request.ToMm, request.ToughnessMpaSqrtM, request.YieldMpa));
        return new CrackResult
        {
            Cycles = Finite(life.Cycles, "rate"),
            EndMm = life.EndMm,
            End = JsonNamingPolicy.CamelCase.ConvertName($"{life.End}"),
            Notes = Notes(
                (life.Cycles == 0, "The crack is already at or past its limit."),
                (life.End is CrackEnd.RateData or CrackEnd.Geometry,
                    "The crack leaves the range of the rate table or of the formula before any stated limit. No life "
                    + "is counted beyond."),
                (strip.StressIntensity(request.FromMm) < law.LowestIntensity,
                    "The crack starts below the range of the rate table, where the table's first rate is used."),
                (request.ToughnessMpaSqrtM is null || request.YieldMpa is null,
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
        { ParisC: { } c, ParisM: { } m, Table: null } => CrackRateLaw.Paris(c, m),
        { ParisC: null, ParisM: null, Table: { } table } =>
            CrackRateLaw.Table(table.Select(point => new CrackRate(point.IntensityMpaSqrtM, point.MetresPerCycle))),
        _ => throw new UnusableInputException("parisC", "give either both Paris constants or a table of rates."),
    };

    private static CrackedStrip StripOf(StripDefinition strip) =>
        new(strip.Geometry == CrackGeometry.Edge ? CrackPosition.Edge : CrackPosition.Centre, strip.WidthMm, strip.StressMpa);
}
