/* Linked into the native tool on x64 Linux. It runs before the .NET runtime, which would abort and name no remedy. */
#include <stdio.h>
#include <unistd.h>

__attribute__((constructor)) static void refuse_older_processors(void)
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma"))
        return;
    fputs("lotcut: this build needs a processor with AVX2, and this one has none. For a build that runs on any, use\n"
          "  dotnet pack -c Release -p:CompileNative=false\n"
          "then uninstall LotCut.Tool and install it again, as docs/installing.md says.\n", stderr);
    _exit(2);
}
