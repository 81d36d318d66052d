using BenchmarkDotNet.Running;
using LotCut.Benchmarks;

BenchmarkRunner.Run<PricingBenchmark>(args: args);
