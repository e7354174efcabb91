source_filename = "paper_3_default_lower.f90"

@main..x3 = internal global [1920 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %total = alloca i32, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  br label %loop.2
loop.2:
  %.3 = phi i64 [ 0, %entry ], [ %.9, %body.3 ]
  %.4 = icmp slt i64 %.3, 1920
  br i1 %.4, label %body.3, label %done.4
body.3:
  %.7 = getelementptr inbounds i8, ptr @main..x3, i64 %.3
  call void @llvm.memmove.p0.p0.i64(ptr %.7, ptr @.const.e162fa4595a4460f, i64 1, i1 false)
  %.9 = add nsw i64 %.3, 1
  br label %loop.2
done.4:
  call void @llvm.memmove.p0.p0.i64(ptr getelementptr (i8, ptr @main..x3, i64 1919), ptr @.const.497c807e8d975b1a, i64 1, i1 false)
  %.13 = call ptr @fdl_write_unit(ptr @.const.08d86f32f8414c38, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_io_items(ptr %.13, i32 0, i64 4, ptr @.const.0411616fb17aa895, i64 2)
  call void @fdl_io_items(ptr %.13, i32 0, i64 4, ptr @.const.fd12b05d0d8dcc38, i64 2)
  call void @fdl_write_integer(ptr %.13, i64 1, i32 4)
  store i32 0, ptr %total, align 4
  br label %loop.5
loop.5:
  %.21 = phi i64 [ 0, %done.4 ], [ %.35, %body.6 ]
  %.22 = icmp slt i64 %.21, 1920
  br i1 %.22, label %body.6, label %done.7
body.6:
  %.25 = load i32, ptr %total, align 4
  %.26 = getelementptr inbounds i8, ptr @main..x3, i64 %.21
  %.27 = load i8, ptr %.26, align 1
  %.28 = zext i8 %.27 to i32
  %.29 = load i8, ptr @.const.e162fa4595a4460f, align 1
  %.30 = zext i8 %.29 to i32
  %.31 = icmp eq i32 %.28, %.30
  %.32 = zext i1 %.31 to i32
  %.33 = add nsw i32 %.25, %.32
  store i32 %.33, ptr %total, align 4
  %.35 = add nsw i64 %.21, 1
  br label %loop.5
done.7:
  %.38 = load i32, ptr %total, align 4
  %.39 = sext i32 %.38 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.39, i32 4)
  %.41 = call i32 @fdl_io_end(ptr %.13, ptr null, i64 0)
  %.42 = call ptr @fdl_write_unit(ptr @.const.e19e8c18003c4d0c, i64 6, ptr @.const.e98b61ebca6daf95, i64 4, i32 0)
  call void @fdl_io_items(ptr %.42, i32 4, i64 1, ptr getelementptr (i8, ptr @main..x3, i64 1918), i64 2)
  %.44 = call i32 @fdl_io_end(ptr %.42, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.e162fa4595a4460f = private unnamed_addr constant [1 x i8] c".", align 1
@.const.497c807e8d975b1a = private unnamed_addr constant [1 x i8] c"z", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.08d86f32f8414c38 = private unnamed_addr constant [28 x i8] c"paper_3_default_lower.f90:6\00", align 1
@.const.0411616fb17aa895 = private unnamed_addr constant [2 x i32] [i32 1, i32 1], align 4
@.const.fd12b05d0d8dcc38 = private unnamed_addr constant [2 x i32] [i32 80, i32 24], align 4
@.const.e98b61ebca6daf95 = private unnamed_addr constant [4 x i8] c"(2a)", align 1
@.const.e19e8c18003c4d0c = private unnamed_addr constant [28 x i8] c"paper_3_default_lower.f90:7\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @llvm.memmove.p0.p0.i64(ptr, ptr, i64, i1) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
