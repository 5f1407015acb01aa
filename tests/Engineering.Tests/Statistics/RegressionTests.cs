using System.Globalization;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Tests.Statistics;

public class RegressionTests
{
    private static readonly (double X, double Y)[] Tests =
    [
        (-.9, 5.8), (-.7, 5.62), (-.5, 5.8), (-.3, 5.31), (-.1, 5.42),
        (.1, 5.02), (.3, 5.05), (.5, 4.71), (.7, 4.77), (-.8, 5.8),
    ];

    [Fact]
    public void Least_squares_meets_the_certified_values_of_Norris_to_ten_digits()
    {
        var line = FittedLine.Fit([.. Numbers("Norris.dat", skip: 60).Select(row => new LinePoint(row[1], row[0]))])!;

        Assert.Equal(36, line.Count);
        Near.Relative(-0.262323073774029, line.Mean(0), 1e-11);
        Near.Relative(1.00211681802045, line.B, 1e-11);
        Near.Relative(0.884796396144373, line.Sd, 1e-11);
        Near.Relative(0.429796848199937E-03, line.Sd / Math.Sqrt(line.Sxx), 1e-11);
        Near.Relative(0.232818234301152, line.Sd / Math.Sqrt(Sample.OfLine(36, line.Sxx, line.Centre).EffectiveSize), 1e-11);
    }

    // The expected values come from the EM algorithm, which shares no step with Newton's method.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Censoring_on_either_side_gives_the_maximum_likelihood(int sign)
    {
        var side = sign > 0 ? Censoring.Right : Censoring.Left;
        var fit = CensoredRegression.Fit([.. Tests.Select(test =>
            new Observation([1, test.X + 0.17], sign * test.Y, test.Y >= 5.8 ? side : Censoring.None))])!;

        Assert.Equal(sign * 5.373056922453342, fit.Coefficients[0], 1e-8);
        Assert.Equal(sign * -0.8189311480827076, fit.Coefficients[1], 1e-8);
        Assert.Equal(0.144235008591921, fit.Sd, 1e-8);
    }

    [Fact]
    public void A_run_out_that_says_nothing_leaves_the_least_squares_line_and_its_scatter()
    {
        var points = Tests.Select(test => new LinePoint(test.X, test.Y)).ToList();
        var (plain, censored) = (FittedLine.Fit(points)!, FittedLine.Fit([.. points, new LinePoint(-0.17, 1, Censored: true)])!);

        Assert.Equal(plain.LowerBound(0.4, 0.01, 0.95), censored.LowerBound(0.4, 0.01, 0.95), 1e-7);
        Assert.Equal(plain.Sxx, censored.Sxx, 1e-7);
    }

    [Fact]
    public void Data_that_determine_no_fit_give_none()
    {
        Assert.Null(CensoredRegression.Fit([]));
        Assert.Null(CensoredRegression.Fit([.. Tests.Select(test => new Observation([1, test.X], test.Y, Censoring.Left))]));
        Assert.Null(CensoredRegression.Fit([.. Tests.Select(test => new Observation([1, 2], test.Y))]));
        Assert.Null(CensoredRegression.Fit([.. Tests.Select(test => new Observation([1, test.X], 3 * test.X))]));
    }

    [Fact]
    public void The_normality_check_rejects_the_skewed_weights_of_Shapiro_and_Wilk()
    {
        var check = NormalityCheck.Of([148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236])!;

        Assert.Equal(0.94677188, check.Statistic, 1e-8);
        Assert.False(check.Passes);
    }

    [Fact]
    public void The_lives_of_Birnbaum_and_Saunders_pass_as_log_normal()
    {
        var check = NormalityCheck.Of([.. Numbers("BIRNSAUN.DAT", skip: 25).Select(row => Math.Log10(row[0]))])!;

        Assert.Equal(0.62558582, check.Statistic, 1e-8);
        Assert.True(check.Passes);
    }

    private static IEnumerable<double[]> Numbers(string file, int skip) =>
        File.ReadLines(RepositoryPaths.PublicData($"statistics/{file}"))
            .Skip(skip)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => cells.Length > 0)
            .Select(cells => Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture)));
}
