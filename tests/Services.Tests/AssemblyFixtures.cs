using FleetCorrosion.Services.Tests;
using FleetCorrosion.Support;

// Any test class gets the shared servers by taking TestServers in its constructor.
[assembly: AssemblyFixture(typeof(TestServers))]

// Many tests wait for servers and time limits, so one for each core would leave the cores idle.
[assembly: Xunit.v3.Parallelization(MaxThreads = 6)]
[assembly: TestCollectionOrderer<LongestFirst>]
