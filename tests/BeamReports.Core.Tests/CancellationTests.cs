using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests;

public sealed class CancellationTests
{
    private static readonly Beam Sound = new()
    {
        Mark = "E",
        Spans = [6000],
        ElasticModulus = 2e5,
        Section = new() { Inertia = 2e9 },
        Permanent = 10,
    };

    [Fact]
    public void ACancelledScopeStopsTheMemberAndNoLaterOne()
    {
        using (Cancellation.Scope(new CancellationToken(canceled: true)))
        {
            Assert.Throws<OperationCanceledException>(() => Checker.Check(Sound));
        }

        Assert.Equal(Status.Pass, Checker.Check(Sound).Status);
    }
}
