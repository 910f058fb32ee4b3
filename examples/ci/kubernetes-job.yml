# The image holds respcheck, bubblewrap and the course's toolchains. The volume holds submissions/, roster.csv and
# scoring.yml. When the job has ended: respcheck merge shards/* --out grades
apiVersion: batch/v1
kind: Job
metadata:
  name: grade
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  # A shard that is started again resumes, and one that keeps failing does not stop the others.
  backoffLimitPerIndex: 2
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      containers:
        - name: grade
          image: registry.example.edu/course/grader:1
          workingDir: /class
          command: [sh, -c]
          args:
            - >-
              shard=`expr "$JOB_COMPLETION_INDEX" + 1`;
              exec respcheck grade submissions --roster roster.csv --scoring scoring.yml --seed 2718
              --jobs 4 --shard "$shard/4" --out "shards/$shard"
          # The sandbox is made of namespaces, which a default container may not create.
          securityContext:
            privileged: true
          resources:
            requests: { cpu: "2", memory: 8Gi }
          volumeMounts:
            - { name: class, mountPath: /class }
      volumes:
        - name: class
          persistentVolumeClaim:
            claimName: class
