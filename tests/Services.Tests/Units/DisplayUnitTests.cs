using System.Globalization;
using FleetCorrosion.Documents;

namespace FleetCorrosion.Services.Tests.Units;

public class DisplayUnitTests
{
    private static readonly DisplayUnits Inches = new(LengthUnit.In, StressUnit.Ksi);

    [Theory]
    [InlineData("It is 0.305 mm deep; the manual allows 0.16 mm.", "It is 0.012 in deep; the manual allows 0.0063 in.")]
    [InlineData("f = 3.142 mm² / (4 mm)² = 0.1963", "f = 0.00487 in² / (0.1575 in)² = 0.1963")]
    [InlineData("At 98 MPa, with 30 MPa√m.", "At 14.21 ksi, with 27.3 ksi√in.")]
    [InlineData("Sites 1, 2: from 2.54 to 1,270 mm in 1,200 cycles", "Sites 1, 2: from 0.1 to 50 in in 1,200 cycles")]
    [InlineData("only 12.7, 25.4 and 127 mm were tested", "only 0.5, 1 and 5 in were tested")]
    [InlineData("h = 0.254·E^0.75 mm, 5 times as wide", "h = 0.01·E^0.75 in, 5 times as wide")]
    [InlineData("It starts at 2.54·10⁻⁵ mm.", "It starts at 0.000001 in.")]
    [InlineData("0.161 mm is beyond the limit of 0.16 mm.", "0.00634 in is beyond the limit of 0.0063 in.")]
    [InlineData("The part's 2.54 mm is beyond approval 'EO 3 mm'.", "The part's 0.1 in is beyond approval 'EO 3 mm'.")]
    [InlineData("Site pit 3 mm aft is 3 mm deep.", "Site pit 3 mm aft is 0.1181 in deep.")]
    [InlineData("Site 5 mm is 0.5 mm deep.", "Site 5 mm is 0.0197 in deep.")]
    public void A_sentence_changes_in_its_quantities_alone(string stored, string shown)
    {
        Assert.Equal(shown, Inches.Say(stored, "pit 3 mm aft", "5 mm", "1"));
        Assert.Equal(stored, DisplayUnits.Metric.Say(stored));
    }

    [Fact]
    public void Lengths_and_stresses_are_chosen_apart() =>
        Assert.Equal("1 in at 98 MPa", new UnitChoice(LengthUnit.In, StressUnit.Mpa).Units.Say("25.4 mm at 98 MPa"));

    [Fact]
    public void Damage_over_a_limit_always_reads_as_more_and_a_largest_size_never_does()
    {
        var random = new Random(13);
        foreach (var unit in Enumerable.Repeat(new[] { DisplayUnit.Inch, DisplayUnit.Millimetre }, 2000).SelectMany(two => two))
        {
            var limitMm = Math.Pow(10, (3 * random.NextDouble()) - 2);
            var depthMm = limitMm * (1 + Math.Pow(10, -8 * random.NextDouble()));
            var apart = unit.TellingApart(depthMm, limitMm);
            var (depth, limit) = Figures.Against(depthMm, limitMm);
            var words = (unit.IsMetric ? DisplayUnits.Metric : Inches).Say($"{depth} mm over {limit} mm").Split(' ');

            Assert.True(Read(apart.Number(depthMm)) > Read(apart.Number(limitMm)), $"{depthMm} and {limitMm}");
            Assert.True(Read(words[0]) > Read(words[3]), string.Join(' ', words));
            Assert.InRange(Read(unit.NumberAtMost(limitMm)), 0.9 * unit.From(limitMm), unit.From(limitMm));
        }
    }

    [Fact]
    public void A_size_that_was_given_in_thousandths_comes_back_as_it_was_given() => Assert.All(Enumerable.Range(1, 2000), thou =>
    {
        var mm = Quantity.Length.Find("thou")!.ToBase(thou);

        Assert.Equal(thou / 1000.0, Read(DisplayUnit.Inch.Number(mm)));
        Assert.Equal(thou / 1000.0, Read(DisplayUnit.Inch.NumberAtMost(mm)));
        Assert.Equal($"{thou / 1000.0} in", Inches.Say($"{mm:0.###} mm"));
    });

    private static double Read(string number) => double.Parse(number, CultureInfo.InvariantCulture);
}
