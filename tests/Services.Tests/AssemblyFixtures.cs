using FleetCorrosion.Support;

// Any test class gets the shared servers by taking TestServers in its constructor.
[assembly: AssemblyFixture(typeof(TestServers))]
