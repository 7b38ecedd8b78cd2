namespace BeamReports.Excel.Tests.Writing;

public class ShippedWorkbookTests
{
    [Theory]
    [InlineData("templates")]
    [InlineData("examples")]
    public void Each_is_a_valid_package(string folder)
    {
        string[] files = Directory.GetFiles(Repository.PathOf(folder), "*.xlsx");

        Assert.NotEmpty(files);
        Assert.All(files, file => TemplateTests.AssertValid(File.ReadAllBytes(file)));
    }
}
