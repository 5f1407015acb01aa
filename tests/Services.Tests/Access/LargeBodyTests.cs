using System.Net;
using System.Text;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests;

public class LargeBodyTests(TestServers servers)
{
    private const int Megabyte = 1 << 20;

    [Fact]
    public async Task Every_sender_reads_its_refusal_and_large_bodies_take_turns()
    {
        await using var installation = new Installation(servers)
        {
            Configure = host =>
            {
                host.Configuration[RequestLimits.BodyVariable] = "4";
                host.Configuration[RequestLimits.LargeBodiesVariable] = "1";
            },
        };
        await installation.InitializeAsync();
        var (api, largeBodies) = (installation.Api, installation.Services.GetRequiredService<LargeBodies>());

        // These go on writing for longer than the five seconds that the web server would wait for them.
        var slow = Task.WhenAll(
            api.PostAsync("inspections", new Blanks(16, isStated: true, TimeSpan.FromSeconds(0.5))),
            api.PostAsync("inspections", new Blanks(22, isStated: false, TimeSpan.FromSeconds(0.4))));
        foreach (var isStated in new[] { true, false })
        {
            foreach (var path in new[] { "imports", Links.Upload })
            {
                var form = new MultipartFormDataContent { { new Blanks(16, isStated), "file", "findings.csv" } };
                Assert.Equal((path, HttpStatusCode.RequestEntityTooLarge), (path, (await api.PostAsync(path, form)).Status));
            }
        }

        var viewer = await api.AsAsync("viewer", Role.Viewer);
        Assert.Equal(HttpStatusCode.Forbidden, (await viewer.PostAsync("inspections", new Blanks(48, isStated: true))).Status);
        Assert.All(await slow, answer => Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.Status));

        Task<Answer[]> waiting;
        using (await largeBodies.TakeTurnAsync(default))
        {
            waiting = Task.WhenAll(
                api.PostAsync("inspections", new Blanks(2, isStated: true)),
                api.PostAsync("inspections", new Blanks(2, isStated: false)));
            await Patience.UntilAsync(() => Task.FromResult(largeBodies.Waiting == 2), () => "They did not wait their turn.");
            Assert.Equal(HttpStatusCode.OK, (await api.PostAsync("inspections", new Blanks(0, isStated: false))).Status);
        }

        Assert.All(await waiting, answer => Assert.Equal(HttpStatusCode.OK, answer.Status));
    }

    [Fact]
    public async Task A_body_whose_turn_does_not_come_is_asked_for_again_later()
    {
        using var largeBodies = new LargeBodies(1, longestWait: TimeSpan.FromMilliseconds(10));
        using var held = await largeBodies.TakeTurnAsync(default);

        Assert.Equal(503, (await Assert.ThrowsAsync<RefusedException>(() => largeBodies.TakeTurnAsync(default))).Status);
    }

    /// <summary>An empty JSON array with megabytes of blanks in it, sent with a pause after each.</summary>
    private sealed class Blanks : HttpContent
    {
        private static readonly byte[] One = Encoding.ASCII.GetBytes(new string(' ', Megabyte));

        private readonly int megabytes;
        private readonly bool isStated;
        private readonly TimeSpan pause;

        public Blanks(int megabytes, bool isStated, TimeSpan pause = default)
        {
            (this.megabytes, this.isStated, this.pause) = (megabytes, isStated, pause);
            Headers.ContentType = new(RequestBodies.Json);
        }

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            await stream.WriteAsync("["u8.ToArray());
            for (var sent = 0; sent < megabytes; sent++)
            {
                await stream.WriteAsync(One);
                await Task.Delay(pause);
            }

            await stream.WriteAsync("]"u8.ToArray());
        }

        protected override bool TryComputeLength(out long length)
        {
            length = ((long)megabytes * Megabyte) + 2;
            return isStated;
        }
    }
}
