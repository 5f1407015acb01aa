using System.Text;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

public class ReferenceFleetTests(TestServers servers)
{
    [Theory]
    [InlineData("small")]
    [InlineData("mixed")]
    public async Task The_services_give_the_plan_of_an_independent_implementation(string name)
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        var api = installation.Api;
        var fleet = await File.ReadAllTextAsync(RepositoryPaths.Case($"{name}/fleet.json"));
        var table = await File.ReadAllTextAsync(RepositoryPaths.Case($"{name}/inspections.csv"));

        var registered = (await api.PutAsync("fleet", fleet)).As<FleetReceipt>();
        var first = (await api.PostAsync("inspections", new StringContent(table, Encoding.UTF8, "text/csv"))).As<Receipt>();
        var again = (await api.PostAsync("inspections", new StringContent(table, Encoding.UTF8, "text/csv"))).As<Receipt>();
        var registeredAgain = (await api.PutAsync("fleet", fleet)).As<FleetReceipt>();
        await api.SettleAsync();

        ExpectedPlan.AssertMatches(name, (await api.GetAsync("plan")).Json["elements"]!.AsArray());
        Assert.Equal((0, first.Stored), (again.Stored, again.Duplicates));
        Assert.Equal((registered.Revision, 0), (registeredAgain.Revision, registeredAgain.AircraftStored));
    }
}
