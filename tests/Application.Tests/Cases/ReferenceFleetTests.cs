using System.Text.Json;

namespace FleetCorrosion.Application.Tests;

public class ReferenceFleetTests
{
    [Theory]
    [InlineData("small")]
    [InlineData("mixed")]
    public void The_plan_is_that_of_an_independent_implementation(string name) => ExpectedPlan.AssertMatches(
        name,
        ReferenceFleet.Load(name).Plan().Elements.Select(plan => JsonSerializer.SerializeToNode(plan, ContractJson.Options)));
}
