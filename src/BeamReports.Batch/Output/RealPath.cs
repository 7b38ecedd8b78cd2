namespace BeamReports.Batch.Output;

/// <summary>Tells whether two paths lead to one file.</summary>
internal static class RealPath
{
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every link on the way followed.</summary>
    public static string Of(string path)
    {
        var item = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (item.DirectoryName is not { } parent)
        {
            return item.FullName;
        }

        var inRealParent = new FileInfo(Path.Combine(Of(parent), item.Name));
        FileSystemInfo? target = inRealParent.LinkTarget is null ? null : inRealParent.ResolveLinkTarget(true);
        return target is null ? inRealParent.FullName : Of(target.FullName);
    }
}
