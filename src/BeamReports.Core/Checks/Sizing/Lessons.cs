using BeamReports.Core.Checks.Common;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>What earlier trials say of another, since less steel does not cure what more steel fails.</summary>
internal sealed class Lessons
{
    private readonly List<(CheckModule Module, Reinforcing Tried)> failed = [];
    private readonly List<(CheckModule Module, Reinforcing Tried)> passed = [];

    public void Add(CheckModule module, in Reinforcing tried, bool passes) =>
        (passes ? passed : failed).Add((module, tried));

    public bool MustFail(Reinforcing next) => failed.Exists(known => next.IsWithin(known.Tried, known.Module));

    public bool MustPass(Reinforcing next, CheckModule module) =>
        passed.Exists(known => known.Module == module && known.Tried.IsWithin(next, module));
}
