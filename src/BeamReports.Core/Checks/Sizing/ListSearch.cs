using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>Goes through beams that are listed from the lightest up, such as one for each profile.</summary>
internal sealed class ListSearch(Examiner examiner)
{
    /// <summary>The result of the failing trial that came nearest to passing.</summary>
    public MemberResult? Obstacle { get; private set; }

    /// <summary>The first that passes with nothing open; failing that, the first with the fewest checks open.</summary>
    public Beam? Run(IEnumerable<Beam> beams)
    {
        (Beam? best, int fewestOpen) = (null, int.MaxValue);
        foreach (Beam beam in beams)
        {
            MemberResult? result = examiner.Try(beam)?.Result;
            if (result is { Status: Status.Fail })
            {
                Obstacle = (result.Utilization ?? double.MaxValue) >= Obstacle?.Utilization ? Obstacle : result;
            }
            else if (result?.Incomplete.DistinctBy(item => item.Id).Count() is { } open && open < fewestOpen)
            {
                (best, fewestOpen) = (beam, open);
            }

            if (fewestOpen == 0)
            {
                break;
            }
        }

        return best;
    }
}
