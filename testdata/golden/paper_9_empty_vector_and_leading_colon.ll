source_filename = "paper_9_empty_vector_and_leading_colon.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %s = alloca float, align 4
  %t = alloca float, align 4
  %a = alloca [24 x i8], align 16
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  call void @llvm.memset.p0.i64(ptr %a, i8 0, i64 24, i1 false)
  store float 1.5, ptr %s, align 4
  %.6 = load float, ptr %s, align 4
  %.7 = fmul float 2.0, %.6
  store float %.7, ptr %t, align 4
  %.9 = call ptr @fdl_write_unit(ptr @.const.8585b75a1b5f2bf5, i64 6, ptr @.const.81642bf230bd2d6e, i64 18, i32 0)
  call void @fdl_write_integer(ptr %.9, i64 0, i32 4)
  call void @fdl_write_integer(ptr %.9, i64 0, i32 4)
  %.12 = load float, ptr %t, align 4
  %.13 = fpext float %.12 to double
  call void @fdl_write_real(ptr %.9, double %.13, i32 4)
  %.15 = call i32 @fdl_write_end(ptr %.9, ptr null, i64 0)
  %.16 = call ptr @fdl_write_unit(ptr @.const.07b03d87d8c84c70, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  br label %loop.2
loop.2:
  %.19 = phi i64 [ 0, %entry ], [ %.28, %body.3 ]
  %.20 = icmp slt i64 %.19, 2
  br i1 %.20, label %body.3, label %done.4
body.3:
  %.23 = mul nsw i64 %.19, 4
  %.24 = getelementptr inbounds i8, ptr @.const.0411616fb17aa895, i64 %.23
  %.25 = load i32, ptr %.24, align 4
  %.26 = sext i32 %.25 to i64
  call void @fdl_write_integer(ptr %.16, i64 %.26, i32 4)
  %.28 = add nsw i64 %.19, 1
  br label %loop.2
done.4:
  br label %loop.5
loop.5:
  %.33 = phi i64 [ 0, %done.4 ], [ %.42, %body.6 ]
  %.34 = icmp slt i64 %.33, 2
  br i1 %.34, label %body.6, label %done.7
body.6:
  %.37 = mul nsw i64 %.33, 4
  %.38 = getelementptr inbounds i8, ptr @.const.ad359df0c4939f2c, i64 %.37
  %.39 = load i32, ptr %.38, align 4
  %.40 = sext i32 %.39 to i64
  call void @fdl_write_integer(ptr %.16, i64 %.40, i32 4)
  %.42 = add nsw i64 %.33, 1
  br label %loop.5
done.7:
  %.45 = call i32 @fdl_write_end(ptr %.16, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.81642bf230bd2d6e = private unnamed_addr constant [18 x i8] c"(2(1x,i0),1x,f3.1)", align 1
@.const.8585b75a1b5f2bf5 = private unnamed_addr constant [45 x i8] c"paper_9_empty_vector_and_leading_colon.f90:9\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.07b03d87d8c84c70 = private unnamed_addr constant [46 x i8] c"paper_9_empty_vector_and_leading_colon.f90:10\00", align 1
@.const.0411616fb17aa895 = private unnamed_addr constant [2 x i32] [i32 1, i32 1], align 4
@.const.ad359df0c4939f2c = private unnamed_addr constant [2 x i32] [i32 2, i32 3], align 4

declare void @fdl_start(i32, ptr) nounwind
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare void @fdl_write_real(ptr, double, i32) nounwind
declare i32 @fdl_write_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
