using System.Net;
using System.Net.Sockets;
using BeamReports.Batch;
using BeamReports.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace BeamReports.Cli.Serving;

/// <summary>The upload page's server. It reads no configuration, so nothing can move it off 127.0.0.1.</summary>
internal sealed class PageServer(WebApplication application) : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public string Address { get; } = application.Urls.Single() + "/";

    /// <param name="port">0 for any free one.</param>
    public static PageServer Start(int port, JobStore jobs)
    {
        var options = new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory };
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(options);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = jobs.MostBytes;
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();
        WebApplication application = builder.Build();
        application.Use(Gate.Admit);
        new Routes(jobs).MapOn(application);
        try
        {
            application.Start();
            return new PageServer(application);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)application).Dispose();
            Text reason = Text.Of(
                $"Port {port} is in use or not allowed. Choose another, or leave --port out.",
                $"Порт {port} занят или недоступен. Выберите другой или не указывайте --port.");
            throw new BatchException(reason, failure);
        }
    }

    public void Dispose()
    {
        application.StopAsync(Grace).GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
    }

    /// <summary>Leaves Ctrl+C to the program, instead of the host's own handler.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
