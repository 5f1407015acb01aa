using System.CommandLine;
using FleetCorrosion.Benchmarks.Pages;
using FleetCorrosion.Benchmarks.Reading;
using FleetCorrosion.Benchmarks.Speed;

var root = new RootCommand("Measures FleetCorrosion. Build with -c Release. A benchmark exits with 1 if it misses its target.");
root.Add(ReadingBenchmark.Create());
root.Add(PageBenchmark.Create());
root.Add(SpeedBenchmark.Create());

return await root.Parse(args).InvokeAsync();
